// Gmsh's MSH format, versions 2 and 4.1.
#include "formats/internal/readers.h"
#include "formats/readers/Tag_map.h"
#include "formats/readers/gmsh_elements.h"

#include <limits>
#include <map>

namespace oum::internal {
namespace {

constexpr Number_type int_type = Number_type::int32, real_type = Number_type::float64;

class Gmsh_reader {
public:
  Gmsh_reader(Scanner& scanner, const Read_options& options) : in(scanner), mesh(in, options) {}

  Input read() {
    while (!in.at_end()) {
      const std::string_view found = in.word();
      if (found[0] != '$' || (version_ == 0 && found != "$MeshFormat" && found != "$Comments"))
        in.fail_to_find(version_ == 0 ? "Gmsh's '$MeshFormat'" : "a section", found);
      const std::string name(found.substr(1));
      in.rest_of_line();
      read_section(name);
      in.expect("$End" + name);
    }
    if (has_shared_cells_)
      mesh.warn("a cell in several physical groups gets the number of the first");
    mesh.add_cell_field(std::move(physical_));
    mesh.add_cell_field(std::move(entity_));
    for (View& view : views_)
      view.is_on_nodes ? mesh.add_point_field(std::move(view.field))
                       : mesh.add_cell_field(std::move(view.field));
    return mesh.finish();
  }

private:
  struct View {
    Data_field field;
    bool is_on_nodes;
    std::int64_t step;
  };

  void read_section(const std::string& name) {
    if (name == "MeshFormat") {
      read_format();
    } else if (name == "Nodes" || name == "ParametricNodes") {
      version_ == 2 ? read_nodes_2(name != "Nodes") : read_nodes_4();
    } else if (name == "Elements") {
      if (const auto tag = nodes_.sort())
        in.fail("two nodes have the tag " + std::to_string(*tag));
      version_ == 2 ? read_elements_2() : read_elements_4();
    } else if (version_ == 4 && (name == "Entities" || name == "PartitionedEntities")) {
      read_entities(name != "Entities");
    } else if (name == "NodeData" || name == "ElementData") {
      read_view(name == "NodeData");
    } else {
      if (name == "ElementNodeData")
        mesh.warn("the section $ElementNodeData is ignored");
      in.seek(in.text().find("$End" + name, in.position()));
    }
  }

  void read_format() {
    const std::string_view version = in.word();
    version_ = starts_with(version, "2") ? 2 : starts_with(version, "4.1") ? 4 : 0;
    if (version_ == 0)
      in.fail_to_find("the version 2.2 or 4.1", version);
    const bool is_binary = in.integer("the file type") != 0;
    size_type_ = in.integer("the data size") == 4 ? Number_type::uint32 : Number_type::uint64;
    if (is_binary) {
      in.rest_of_line();
      const bool is_little = in.bytes(4, "the byte order")[0] == 1;
      in.set_encoding(is_little ? Encoding::little_endian : Encoding::big_endian);
    }
  }

  std::size_t read_size(const char* what, std::size_t bytes_each = 2) {
    return in.count(what, bytes_each, size_type_);
  }

  /// A count that is text even in a binary file.
  std::size_t read_count_line(const char* what) {
    const std::size_t count = in.count(what, 2);
    if (in.is_binary())
      in.rest_of_line();
    return count;
  }

  void skip(std::size_t count, Number_type type) {
    for (; count > 0; --count)
      in.number("a number", type);
  }

  void read_entities(bool are_partitioned) {
    if (are_partitioned) {
      skip(1, size_type_);
      skip(2 * read_size("the number of ghost entities"), int_type);
    }
    std::array<std::size_t, 4> counts{};
    for (std::size_t& count : counts)
      count = read_size("the number of entities");
    for (std::size_t dimension = 0; dimension < 4; ++dimension)
      for (std::size_t i = 0; i < counts[dimension]; ++i) {
        const std::int64_t tag = in.integer("an entity's tag", int_type);
        if (are_partitioned) {
          skip(2, int_type);
          skip(read_size("the number of partitions"), int_type);
        }
        skip(dimension == 0 ? 3 : 6, real_type);
        for (std::size_t left = read_size("the number of physical tags"); left > 0; --left) {
          const std::int64_t group = std::abs(in.integer("a physical tag", int_type));
          const bool is_first = groups_.emplace(std::pair(dimension, tag), group).second;
          has_shared_cells_ = has_shared_cells_ || (!is_first && dimension >= 2);
        }
        if (dimension > 0)
          skip(read_size("the number of bounding entities"), int_type);
      }
  }

  void read_nodes_2(bool are_parametric) {
    const std::size_t count = read_count_line("the number of nodes");
    mesh.expect_points(count);
    for (std::size_t i = 0; i < count; ++i) {
      nodes_.add(in.integer("a node's tag", int_type));
      mesh.read_point();
      if (are_parametric) {
        const std::size_t dimension = in.count("a dimension", 0, int_type);
        skip(1, int_type);
        skip(dimension < 3 ? dimension : 0, real_type);
      }
    }
  }

  void read_nodes_4() {
    const std::size_t blocks = read_size("the number of blocks");
    mesh.expect_points(read_size("the number of nodes"));
    skip(2, size_type_);
    for (std::size_t block = 0; block < blocks; ++block) {
      const std::size_t dimension = in.count("a dimension", 0, int_type);
      skip(1, int_type);
      const bool is_parametric = in.integer("the parametric flag", int_type) != 0;
      const std::size_t count = read_size("the number of nodes");
      for (std::size_t i = 0; i < count; ++i)
        nodes_.add(in.integer("a node's tag", size_type_));
      for (std::size_t i = 0; i < count; ++i) {
        mesh.read_point();
        skip(is_parametric ? dimension : 0, real_type);
      }
    }
  }

  std::uint32_t read_tag(const Tag_map& tags, const char* owner, Number_type type) {
    const std::int64_t tag = in.integer("a tag", type);
    const std::optional<std::uint32_t> place = tags.find(tag);
    if (!place)
      in.fail("the tag " + std::to_string(tag) + " is out of range: no " + owner + " has it");
    return *place;
  }

  void read_corners(std::size_t count, Number_type type) {
    corners_.resize(count);
    for (std::uint32_t& corner : corners_)
      corner = read_tag(nodes_, "node", type);
  }

  void add_tags(std::int64_t element, std::int64_t physical, std::int64_t entity) {
    elements_.add(element);
    physical_.values.push_back(static_cast<double>(physical));
    entity_.values.push_back(static_cast<double>(entity));
  }

  void read_elements_2() {
    std::int64_t type = 0, previous_type = 0;
    std::size_t tags = 0, left_in_block = 0;
    Corners previous;
    for (std::size_t left = read_count_line("the number of elements"); left > 0; --left) {
      for (; in.is_binary() && left_in_block == 0;
           tags = in.count("the number of tags", 4, int_type)) {
        type = in.integer("an element type", int_type);
        left_in_block = in.count("the number of elements", 4, int_type);
      }
      const std::int64_t tag = in.integer("an element's tag", int_type);
      if (in.is_binary()) {
        --left_in_block;
      } else {
        type = in.integer("an element type");
        tags = in.count("the number of tags", 2);
      }
      const std::size_t nodes = gmsh_nodes(mesh, type);
      const std::int64_t physical = tags > 0 ? in.integer("a physical tag", int_type) : 0;
      add_tags(tag, physical, tags > 1 ? in.integer("an entity's tag", int_type) : 0);
      skip(tags > 2 ? tags - 2 : 0, int_type);
      read_corners(nodes, int_type);
      // This version repeats an element for each of its physical groups.
      if (type == previous_type && corners_ == previous && nodes > 2) {
        mesh.skip_element();
        has_shared_cells_ = true;
      } else {
        add_gmsh_element(mesh, type, corners_);
      }
      previous_type = type;
      previous.swap(corners_);
    }
  }

  void read_elements_4() {
    const std::size_t blocks = read_size("the number of blocks");
    read_size("the number of elements");
    skip(2, size_type_);
    for (std::size_t block = 0; block < blocks; ++block) {
      const std::size_t dimension = in.count("a dimension", 0, int_type);
      const std::int64_t entity = in.integer("an entity's tag", int_type);
      const std::int64_t type = in.integer("an element type", int_type);
      const std::size_t nodes = gmsh_nodes(mesh, type);
      const auto group = groups_.find({dimension, entity});
      for (std::size_t left = read_size("the number of elements"); left > 0; --left) {
        add_tags(in.integer("an element's tag", size_type_),
                 group == groups_.end() ? 0 : group->second, entity);
        read_corners(nodes, size_type_);
        add_gmsh_element(mesh, type, corners_);
      }
    }
  }

  std::string read_view_name() {
    std::string_view name;
    const std::size_t count = in.count("the number of string tags", 1);
    for (std::size_t i = 0; i < count; ++i) {
      in.at_end();
      const std::string_view line = trim(in.rest_of_line());
      name = i == 0 ? line : name;
    }
    const bool is_quoted = name.size() >= 2 && name.front() == '"' && name.back() == '"';
    return std::string(is_quoted ? name.substr(1, name.size() - 2) : name);
  }

  /// A view may come in several sections, for partitions and for time steps.
  void read_view(bool is_on_nodes) {
    const std::string name = read_view_name();
    for (std::size_t left = in.count("the number of real tags", 1); left > 0; --left)
      in.number("a real tag");
    const std::size_t integers = in.count("the number of integer tags", 1);
    const std::int64_t step = in.integer("the time step");
    const std::size_t components = in.count("the number of components", 1);
    const std::size_t count = in.count("the number of values", 2);
    if (integers < 3 || components == 0)
      in.fail("the view " + in_quotes(name) + " does not say how many components it has");
    for (std::size_t i = 3; i < integers; ++i)
      in.integer("an integer tag");
    in.rest_of_line();

    const std::size_t rows = is_on_nodes ? mesh.points().size() : mesh.number_of_elements();
    const auto [known, is_new] = view_numbers_.emplace(std::pair(name, is_on_nodes), views_.size());
    if (is_new) {
      mesh.charge(rows, components * sizeof(double));
      const std::vector<double> unknown(rows * components,
                                        std::numeric_limits<double>::quiet_NaN());
      views_.push_back({{name, components, unknown}, is_on_nodes, step});
    }
    View& view = views_[known->second];
    const bool is_kept = view.step == step && view.field.components == components &&
                         view.field.values.size() == rows * components;
    if (!is_kept)
      mesh.warn("of the view " + in_quotes(name) + " only the first time step is read");
    Tag_map& tags = is_on_nodes ? nodes_ : elements_;
    if (const auto tag = tags.sort())
      in.fail("the view " + in_quotes(name) + " is ambiguous: the tag " + std::to_string(*tag) +
              " is used twice");
    for (std::size_t i = 0; i < count; ++i) {
      const std::size_t row = read_tag(tags, is_on_nodes ? "node" : "element", int_type);
      for (std::size_t k = 0; k < components; ++k)
        if (const double value = in.number("a field's value", real_type); is_kept)
          view.field.values[row * components + k] = value;
    }
  }

  Scanner& in;
  Mesh_builder mesh;
  int version_ = 0;
  Number_type size_type_ = Number_type::uint64;
  Tag_map nodes_, elements_;
  Corners corners_;
  std::map<std::pair<std::size_t, std::int64_t>, std::int64_t> groups_; // by dimension and entity
  bool has_shared_cells_ = false;
  Data_field physical_{"physical", 1, {}, true}, entity_{"entity", 1, {}, true};
  std::vector<View> views_;
  std::map<std::pair<std::string, bool>, std::size_t> view_numbers_;
};

} // namespace

Input read_gmsh(Scanner& in, const Read_options& options) {
  return Gmsh_reader(in, options).read();
}

} // namespace oum::internal
