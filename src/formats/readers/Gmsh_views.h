#ifndef OUM_FORMATS_READERS_GMSH_VIEWS_H
#define OUM_FORMATS_READERS_GMSH_VIEWS_H

#include "formats/internal/Mesh_builder.h"
#include "formats/readers/Tag_map.h"

namespace oum::internal {

/// Reads the rest of a line, less the quotes around it.
std::string_view read_gmsh_name(Scanner& in);

/// Makes fields of a Gmsh file's $NodeData and $ElementData.
class Gmsh_views {
public:
  Gmsh_views(Scanner& scanner, Mesh_builder& builder) : in(scanner), mesh(builder) {}

  /// Reads one section. A view may come in several, for partitions and for time steps.
  void read(bool is_on_nodes, Tag_map& tags);
  /// Gives the fields to the mesh.
  void finish();

private:
  struct View {
    Data_field field;
    bool is_on_nodes;
    std::int64_t step;
  };

  /// Adds rows of NaN for the nodes or elements that have come since.
  void extend(View& view);

  Scanner& in;
  Mesh_builder& mesh;
  std::vector<View> views_;
  std::map<std::pair<std::string, bool>, std::size_t> view_numbers_;
};

} // namespace oum::internal

#endif
