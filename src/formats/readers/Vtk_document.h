#ifndef OUM_FORMATS_READERS_VTK_DOCUMENT_H
#define OUM_FORMATS_READERS_VTK_DOCUMENT_H

#include "formats/readers/Vtu_decoder.h"

#include <pugixml.hpp>

namespace oum::internal {

/// The XML of a VTK file, and its arrays in any encoding. Failures are the scanner's, which each
/// function moves to the element that it reads.
class Vtk_document {
public:
  Vtk_document(Scanner& scanner, Mesh_builder& builder);

  /// The first element within `VTKFile` that is a known dataset.
  pugi::xml_node dataset();

  void go_to(pugi::xml_node node);
  /// Fails if it is missing.
  pugi::xml_node child(pugi::xml_node parent, const char* name);
  std::size_t count(pugi::xml_node node, const char* attribute);
  /// Fills `numbers` from an attribute with as many, if the node has it.
  void read_attribute(pugi::xml_node node, const char* attribute, std::vector<double>& numbers);

  /// Of an array that is too long, the first rows are taken, with a warning.
  Data_field read_array(pugi::xml_node array, std::size_t rows);
  Data_field read_array(pugi::xml_node array, std::size_t rows, std::size_t components);

private:
  void parse_xml();
  void read_layout(pugi::xml_node root);
  std::vector<double> read_text(pugi::xml_node array, std::size_t size, Number_type type);
  void warn_of_surplus(pugi::xml_node array, std::size_t size);

  Scanner& in;
  Mesh_builder& mesh;
  std::string xml_;
  pugi::xml_document document_;
  std::string_view appended_, compressor_;
  bool is_appended_raw_ = false;
  Vtu_layout layout_;
};

} // namespace oum::internal

#endif
