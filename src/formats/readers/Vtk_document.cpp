#include "formats/readers/Vtk_document.h"

namespace oum::internal {

Vtk_document::Vtk_document(Scanner& scanner, Mesh_builder& builder) : in(scanner), mesh(builder) {
  in.set_punctuation("<");
  parse_xml();
  read_layout(child(document_, "VTKFile"));
}

pugi::xml_node Vtk_document::dataset() {
  const pugi::xml_node root = child(document_, "VTKFile");
  for (const char* kind :
       {"UnstructuredGrid", "PolyData", "ImageData", "RectilinearGrid", "StructuredGrid"})
    if (root.child(kind))
      return root.child(kind);
  go_to(root);
  in.fail("the dataset " + in_quotes(root.attribute("type").value()) +
          " is missing or not supported; save it as a single .vtu file");
}

void Vtk_document::read_attribute(pugi::xml_node node, const char* attribute,
                                  std::vector<double>& numbers) {
  go_to(node);
  if (!node.attribute(attribute))
    return;
  const std::string_view text = node.attribute(attribute).value();
  Scanner words({}, text);
  for (double& number : numbers) {
    const std::optional<double> value = from_text(words.word());
    if (!value || words.at_end() != (&number == &numbers.back()))
      in.fail("expected " + std::to_string(numbers.size()) + " numbers as " + attribute +
              ", but found " + in_quotes(text));
    number = *value;
  }
}

void Vtk_document::warn_of_surplus(pugi::xml_node array, std::size_t size) {
  mesh.warn("the array " + in_quotes(array.attribute("Name").as_string(array.parent().name())) +
            " is too long; all is ignored after the " + std::to_string(size) +
            " numbers that the counts call for");
}

/// Raw appended data are not XML, so the parser gets only what stands before them.
void Vtk_document::parse_xml() {
  const std::string_view text = in.text();
  const std::size_t tag_end = text.find('>', text.find("<AppendedData"));
  xml_ = text.substr(0, tag_end);
  if (tag_end != std::string::npos) {
    xml_ += text[tag_end - 1] == '/' ? "></VTKFile>" : "/></VTKFile>";
    if (const std::size_t mark = text.find('_', tag_end); mark != std::string::npos)
      appended_ = text.substr(mark + 1);
  }
  const pugi::xml_parse_result result = document_.load_buffer_inplace(
      xml_.data(), xml_.size(), pugi::parse_escapes, pugi::encoding_utf8);
  if (result.status == pugi::status_out_of_memory)
    throw std::bad_alloc();
  if (!result) {
    in.seek(static_cast<std::size_t>(result.offset));
    in.fail("the XML is malformed or truncated: " + lower_case(result.description()));
  }
}

void Vtk_document::go_to(pugi::xml_node node) {
  in.seek(static_cast<std::size_t>(std::max<std::ptrdiff_t>(node.offset_debug(), 0)));
}

pugi::xml_node Vtk_document::child(pugi::xml_node parent, const char* name) {
  go_to(parent);
  if (!parent.child(name))
    in.fail(std::string("the element <") + name + "> is missing");
  return parent.child(name);
}

std::size_t Vtk_document::count(pugi::xml_node node, const char* attribute) {
  go_to(node);
  const std::string_view text = trim(node.attribute(attribute).value());
  const std::optional<double> value = from_text(text);
  if (!value)
    in.fail(std::string("expected a number as ") + attribute + ", but found " + in_quotes(text));
  return in.checked_count(in.checked_integer(*value, attribute), attribute, 0);
}

void Vtk_document::read_layout(pugi::xml_node root) {
  go_to(root);
  const auto attribute = [&](const char* name) {
    return std::string_view(root.attribute(name).value());
  };
  if (attribute("byte_order") == "BigEndian")
    layout_.byte_order = Encoding::big_endian;
  if (attribute("header_type") == "UInt64")
    layout_.header_type = Number_type::uint64;
  compressor_ = attribute("compressor");
  layout_.is_compressed = !compressor_.empty();
  is_appended_raw_ =
      std::string_view(root.child("AppendedData").attribute("encoding").value()) == "raw";
}

Data_field Vtk_document::read_array(pugi::xml_node array, std::size_t rows) {
  const bool is_scalar = !*array.attribute("NumberOfComponents").value();
  return read_array(array, rows, is_scalar ? 1 : count(array, "NumberOfComponents"));
}

Data_field Vtk_document::read_array(pugi::xml_node array, std::size_t rows,
                                    std::size_t components) {
  go_to(array);
  const std::string_view type_name = array.attribute("type").value();
  const std::optional<Number_type> type = number_type_named(type_name);
  if (!type || components == 0)
    in.fail("an array of type " + in_quotes(type_name) + " holds no numbers");
  mesh.charge(rows, components * size_of(*type));
  const std::size_t size = rows * components;
  Data_field field{array.attribute("Name").value(), components, {}, *type < Number_type::float32};
  if (size == 0)
    return field;

  const std::string format = lower_case(array.attribute("format").value());
  if (format != "binary" && format != "appended") {
    field.values = read_text(array, size, *type);
    return field;
  }
  if (layout_.is_compressed && compressor_ != "vtkZLibDataCompressor")
    in.fail("the compressor " + in_quotes(compressor_) + " is not supported; use zlib or none");
  const bool is_inline = format == "binary";
  const std::string_view source =
      is_inline ? array.text().get()
                : appended_.substr(std::min(count(array, "offset"), appended_.size()));
  Vtu_decoder decoder(in, layout_, source, is_inline || !is_appended_raw_);
  field.values = decoder.read(size, *type);
  if (decoder.has_surplus())
    warn_of_surplus(array, size);
  return field;
}

/// From the file itself, so that messages have the right line.
std::vector<double> Vtk_document::read_text(pugi::xml_node array, std::size_t size,
                                            Number_type type) {
  const pugi::xml_node content = array.text().data();
  if (!content)
    in.fail("an array is empty");
  go_to(content);
  std::vector<double> values = in.numbers(size, "one more number of the array", type);
  if (from_text(in.peek()))
    warn_of_surplus(array, size);
  else
    in.expect("<");
  go_to(array);
  return values;
}

} // namespace oum::internal
