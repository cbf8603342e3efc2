#ifndef OUM_COMMAND_OUTPUT_FILES_H
#define OUM_COMMAND_OUTPUT_FILES_H

#include <memory>
#include <ostream>
#include <string>
#include <vector>

namespace oum {

/// The files of one run. Each is written beside its target, and `commit()` renames them all into
/// place. Until then an exception or a signal that ends the program removes what was written.
class Output_files {
public:
  /// Call this before the long work.
  /// \throws Input_error if an output cannot be written, is named twice, or is one of the inputs
  /// under any name.
  /// \param side_files Further outputs, which `commit()` removes if they are not written.
  Output_files(const std::vector<std::string>& outputs, const std::vector<std::string>& inputs,
               const std::vector<std::string>& side_files = {});
  Output_files(const Output_files&) = delete;
  Output_files& operator=(const Output_files&) = delete;
  ~Output_files();

  /// For inputs that become known only when another is read.
  /// \throws Input_error if an output is one of them.
  void protect(const std::vector<std::string>& inputs) const;

  /// The binary stream, in the classic locale, of one of the outputs.
  std::ostream& stream(const std::string& output);

  /// \throws Input_error if some write failed. No target has changed then.
  void commit();

private:
  class File;
  std::vector<std::unique_ptr<File>> files_;
};

} // namespace oum

#endif
