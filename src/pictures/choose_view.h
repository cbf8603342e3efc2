#ifndef OUM_PICTURES_CHOOSE_VIEW_H
#define OUM_PICTURES_CHOOSE_VIEW_H

#include "pictures/Shown_mesh.h"
#include "pictures/View.h"

namespace oum {

/// A view that shows much of a surface with these `corners`, and as many of `marks` as it can.
View choose_view(const Shown_mesh& shown, const std::vector<Point>& corners,
                 const std::vector<Point>& marks);

} // namespace oum

#endif
