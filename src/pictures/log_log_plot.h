#ifndef OUM_PICTURES_LOG_LOG_PLOT_H
#define OUM_PICTURES_LOG_LOG_PLOT_H

#include "pictures/Svg.h"

namespace oum {

struct Plot_series {
  std::string name;
  Stroke stroke;
  std::vector<Page_point> points; ///< those that are not positive are left out
};

struct Plot_panel {
  std::string x_name, y_name;
  std::vector<Plot_series> series;
};

/// Draws panels side by side, each with logarithmic axes and its key below.
void write_log_log_plot(std::ostream& out, const std::string& title,
                        const std::vector<Plot_panel>& panels);

} // namespace oum

#endif
