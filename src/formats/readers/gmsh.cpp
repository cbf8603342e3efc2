// Gmsh's MSH format, versions 2 and 4.1.
#include "formats/internal/readers.h"
#include "formats/readers/Gmsh_views.h"
#include "formats/readers/gmsh_elements.h"

#include <numeric>
#include <set>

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
    if (is_shared_[mesh.dimension()])
      mesh.warn("a cell in several physical groups gets the number of the first as 'physical'");
    mesh.add_label_field(std::move(physical_));
    mesh.add_label_field(std::move(entity_));
    views_.finish();
    return mesh.finish();
  }

private:
  /// In a partitioned file, a part of an entity of the model.
  struct Entity {
    std::int64_t tag = 0; ///< in the model
    std::vector<std::int64_t> groups;
    bool is_auxiliary = false; ///< a border between partitions, or ghosts of other elements
  };

  void read_section(const std::string& name) {
    if (name == "MeshFormat") {
      read_format();
    } else if (name == "PhysicalNames") {
      read_physical_names();
    } else if (name == "Nodes" || name == "ParametricNodes") {
      version_ == 2 ? read_nodes_2(name != "Nodes") : read_nodes_4();
      if (const auto tag = nodes_.sort())
        in.fail("two nodes have the tag " + std::to_string(*tag));
    } else if (name == "Elements") {
      if (const auto tag = has_copies_ ? elements_.sort() : std::nullopt)
        in.fail("two elements have the tag " + std::to_string(*tag));
      version_ == 2 ? read_elements_2() : read_elements_4();
    } else if (version_ == 4 && (name == "Entities" || name == "PartitionedEntities")) {
      read_entities(name != "Entities");
    } else if (name == "NodeData" || name == "ElementData") {
      views_.read(name == "NodeData", name == "NodeData" ? nodes_ : elements_);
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
    in.set_encoding(Encoding::text);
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

  void read_physical_names() {
    for (std::size_t left = in.count("the number of names", 4); left > 0; --left) {
      const std::size_t dimension = in.count("a dimension", 0);
      const std::int64_t number = in.integer("a physical tag");
      mesh.groups().name(dimension, number, read_gmsh_name(in));
    }
  }

  void read_entity(std::size_t dimension, bool is_partitioned) {
    const std::int64_t tag = in.integer("an entity's tag", int_type);
    Entity entity{tag, {}, false};
    if (is_partitioned) {
      entity.is_auxiliary =
          in.integer("a dimension", int_type) > static_cast<std::int64_t>(dimension);
      entity.tag = in.integer("an entity's tag", int_type);
      skip(read_size("the number of partitions"), int_type);
    }
    skip(dimension == 0 ? 3 : 6, real_type);
    for (std::size_t left = read_size("the number of physical tags"); left > 0; --left)
      entity.groups.push_back(std::abs(in.integer("a physical tag", int_type)));
    if (dimension > 0)
      skip(read_size("the number of bounding entities"), int_type);
    entities_[{dimension, tag}] = std::move(entity);
    top_dimension_ = std::max(top_dimension_, dimension);
  }

  void read_entities(bool are_partitioned) {
    if (are_partitioned) {
      skip(1, size_type_);
      for (std::size_t left = read_size("the number of ghost entities"); left > 0; --left) {
        ghosts_.insert(in.integer("an entity's tag", int_type));
        skip(1, int_type);
      }
    }
    std::array<std::size_t, 4> counts{};
    for (std::size_t& count : counts)
      count = read_size("the number of entities");
    for (std::size_t dimension = 0; dimension < 4; ++dimension)
      for (std::size_t i = 0; i < counts[dimension]; ++i)
        read_entity(dimension, are_partitioned);
  }

  [[noreturn]] void fail_as_other_mesh(const std::string& owner, std::int64_t tag) const {
    in.fail("the file holds several meshes, which differ in the " + owner + " " +
            std::to_string(tag) + "; save them apart");
  }

  void read_node(std::int64_t tag) {
    const Point point = in.point();
    if (const std::optional<std::uint32_t> known = nodes_.find(tag)) {
      // A copy in text has fewer digits than one in binary.
      if (vectors::squared_distance(point, mesh.points()[*known]) >
          1e-28 * vectors::dot(point, point))
        fail_as_other_mesh("node", tag);
      has_copies_ = true;
    } else {
      nodes_.add(tag, mesh.points().size());
      mesh.add_point(point);
    }
  }

  void read_nodes_2(bool are_parametric) {
    const std::size_t count = read_count_line("the number of nodes");
    mesh.check_points(count);
    for (std::size_t i = 0; i < count; ++i) {
      read_node(in.integer("a node's tag", int_type));
      if (are_parametric) {
        const std::size_t dimension = in.count("a dimension", 0, int_type);
        skip(1, int_type);
        skip(dimension < 3 ? dimension : 0, real_type);
      }
    }
  }

  void read_nodes_4() {
    const std::size_t blocks = read_size("the number of blocks");
    mesh.check_points(read_size("the number of nodes"));
    skip(2, size_type_);
    for (std::size_t block = 0; block < blocks; ++block) {
      const std::size_t dimension = in.count("a dimension", 0, int_type);
      skip(1, int_type);
      const bool is_parametric = in.integer("the parametric flag", int_type) != 0;
      std::vector<std::int64_t> tags(read_size("the number of nodes"));
      for (std::int64_t& tag : tags)
        tag = in.integer("a node's tag", size_type_);
      for (const std::int64_t tag : tags) {
        read_node(tag);
        skip(is_parametric ? dimension : 0, real_type);
      }
    }
  }

  void read_corners(std::size_t count, Number_type type) {
    corners_.resize(count);
    for (std::uint32_t& corner : corners_)
      corner = nodes_.read(in, "node", type);
  }

  /// Whether an earlier copy of the mesh had the element that was just read.
  bool is_repeated(std::int64_t tag) {
    const std::uint64_t print = std::accumulate(
        corners_.begin(), corners_.end(), std::uint64_t(1),
        [](std::uint64_t sum, std::uint32_t corner) { return sum * 0x9e3779b97f4a7c15U + corner; });
    const std::optional<std::uint32_t> known = has_copies_ ? elements_.find(tag) : std::nullopt;
    if (known && prints_[*known] != print)
      fail_as_other_mesh("element", tag);
    if (!known)
      prints_.push_back(print);
    return known.has_value();
  }

  void add_labels(std::int64_t physical, std::int64_t entity) {
    physical_.values.push_back(static_cast<double>(physical));
    entity_.values.push_back(static_cast<double>(entity));
  }

  void read_elements_2() {
    std::int64_t type = 0, previous_type = 0;
    std::size_t tags = 0, left_in_block = 0, element = 0;
    Gmsh_type kind;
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
      if (type != previous_type || kind.nodes == 0)
        kind = gmsh_type(mesh, type);
      const std::int64_t physical = tags > 0 ? in.integer("a physical tag", int_type) : 0;
      const std::int64_t entity = tags > 1 ? in.integer("an entity's tag", int_type) : 0;
      skip(tags > 2 ? tags - 2 : 0, int_type);
      read_corners(kind.nodes, int_type);
      if (is_repeated(tag)) {
        corners_.clear();
      } else {
        add_labels(physical, entity);
        // This version repeats an element for each of its physical groups.
        if (type == previous_type && corners_ == previous) {
          mesh.skip_element();
          is_shared_[dimension_of(kind.shape)] = true;
        } else {
          element = mesh.number_of_elements();
          mesh.add_element(kind.shape, corners_);
        }
        elements_.add(tag, element);
        if (physical != 0)
          mesh.groups().tag(physical, element, element + 1);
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
      const Gmsh_type kind = gmsh_type(mesh, type);
      const bool is_ghost = dimension == top_dimension_ && ghosts_.count(entity) > 0;
      const Entity& owner =
          entities_.try_emplace({dimension, entity}, Entity{entity, {}, is_ghost}).first->second;
      const std::size_t first = mesh.number_of_elements();
      for (std::size_t left = read_size("the number of elements"); left > 0; --left) {
        const std::int64_t tag = in.integer("an element's tag", size_type_);
        read_corners(kind.nodes, size_type_);
        if (is_repeated(tag))
          continue;
        elements_.add(tag, mesh.number_of_elements());
        add_labels(owner.groups.empty() ? 0 : owner.groups[0], owner.tag);
        owner.is_auxiliary ? mesh.skip_element() : mesh.add_element(kind.shape, corners_);
      }
      if (owner.is_auxiliary)
        continue;
      mesh.charge(owner.groups.size(), 2 * sizeof(std::size_t));
      for (const std::int64_t group : owner.groups)
        mesh.groups().tag(group, first, mesh.number_of_elements());
      if (owner.groups.size() > 1)
        is_shared_[dimension_of(kind.shape)] = true;
    }
  }

  Scanner& in;
  Mesh_builder mesh;
  int version_ = 0;
  Number_type size_type_ = Number_type::uint64;
  Tag_map nodes_, elements_;
  Corners corners_;
  std::vector<std::uint64_t> prints_; // a hash of each element's nodes
  bool has_copies_ = false; // of the mesh, as Gmsh writes before each view that it appends
  std::map<std::pair<std::size_t, std::int64_t>, Entity> entities_; // by dimension and tag
  std::set<std::int64_t> ghosts_;
  std::size_t top_dimension_ = 0;
  std::array<bool, 4> is_shared_{}; // whether an element of each dimension is in several groups
  Data_field physical_{"physical", 1, {}, true}, entity_{"entity", 1, {}, true};
  Gmsh_views views_{in, mesh};
};

} // namespace

Input read_gmsh(Scanner& in, const Read_options& options) {
  return Gmsh_reader(in, options).read();
}

} // namespace oum::internal
