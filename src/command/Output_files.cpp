#include "command/Output_files.h"

#include "base/Input_error.h"
#include "command/Removal_on_signal.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <cstring>
#include <filesystem>
#include <optional>
#include <utility>

namespace oum {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void refuse(const std::string& path, const std::string& cause) {
  throw Input_error(path + ": cannot be written: " + cause);
}

/// Where the name leads, even through a link to a file that does not exist yet.
fs::path resolve(const std::string& name) {
  std::error_code error;
  fs::path path = fs::absolute(name, error);
  for (int links = 0; fs::is_symlink(path, error); ++links) {
    if (links == 40)
      refuse(name, std::strerror(ELOOP));
    path = path.parent_path() / fs::read_symlink(path, error);
  }
  const fs::path folder = fs::canonical(path.parent_path(), error);
  if (error)
    refuse(name, "its folder: " + error.message());
  return folder / path.filename();
}

void expect_no_input(const std::string& output, const std::vector<std::string>& inputs) {
  std::error_code missing;
  for (const std::string& input : inputs)
    if (fs::equivalent(input, output, missing))
      refuse(output, "it would replace the input " + input);
}

} // namespace

class Output_files::File : private std::streambuf {
public:
  File(const std::string& output, bool is_side_file)
      : name(output), target(resolve(output)), stream(this), is_side_file_(is_side_file) {
    stream.imbue(std::locale::classic());
    struct stat status {};
    if (::stat(target.c_str(), &status) == 0) {
      if (!S_ISREG(status.st_mode))
        refuse(name, S_ISDIR(status.st_mode) ? "it is a folder" : "it is not a regular file");
      if (::access(target.c_str(), W_OK) != 0)
        refuse(name, std::strerror(errno));
      mode_ = status.st_mode & 0777U;
    } else if (errno != ENOENT) {
      refuse(name, std::strerror(errno));
    }
  }
  File(const File&) = delete;
  File& operator=(const File&) = delete;
  ~File() override { discard(); }

  /// A trial that leaves nothing behind, should the long work be killed outright.
  void try_writing() {
    open();
    stream.put(' ');
    flush();
    discard();
  }

  void open() {
    static std::atomic<unsigned> serial;
    while (descriptor_ < 0) {
      const std::string file =
          ".oum-" + std::to_string(::getpid()) + "-" + std::to_string(serial++) + ".tmp";
      const Signal_delay delay;
      const fs::path path = target.parent_path() / file;
      descriptor_ = ::open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
      if (descriptor_ < 0 && errno != EEXIST)
        refuse(name, std::strerror(errno));
      if (descriptor_ >= 0)
        temporary_.emplace(path.string());
      if (descriptor_ >= 0 && mode_)
        ::fchmod(descriptor_, *mode_);
      setp(buffer_.data(), buffer_.data() + buffer_.size());
    }
  }

  void close() {
    if (descriptor_ < 0)
      return;
    flush();
    // Some file systems report a full disk only now.
    if ((::fsync(descriptor_) != 0 && errno != EINVAL) ||
        ::close(std::exchange(descriptor_, -1)) != 0)
      refuse(name, std::strerror(errno));
  }

  void rename() {
    if (!temporary_ && is_side_file_ && ::unlink(name.c_str()) != 0 && errno != ENOENT)
      refuse(name, std::strerror(errno));
    if (temporary_ && ::rename(temporary_->path().c_str(), target.c_str()) != 0)
      refuse(name, std::strerror(errno));
    temporary_.reset();
  }

  const std::string name;
  const fs::path target;
  std::ostream stream;

private:
  void flush() {
    if (sync() != 0)
      refuse(name, std::strerror(error_));
  }

  void discard() {
    if (descriptor_ >= 0)
      ::close(std::exchange(descriptor_, -1));
    if (temporary_)
      ::unlink(temporary_->path().c_str());
    temporary_.reset();
  }

  int sync() override {
    for (const char* from = pbase(); from < pptr() && error_ == 0;) {
      const ssize_t written = ::write(descriptor_, from, static_cast<std::size_t>(pptr() - from));
      if (written >= 0)
        from += written;
      else if (errno != EINTR)
        error_ = errno;
    }
    setp(pbase(), epptr());
    return error_ == 0 ? 0 : -1;
  }

  int_type overflow(int_type c) override {
    if (sync() != 0)
      return traits_type::eof();
    return c == traits_type::eof() ? 0 : sputc(traits_type::to_char_type(c));
  }

  bool is_side_file_;
  std::optional<Removal_on_signal> temporary_;
  std::optional<mode_t> mode_; // of the file that is replaced
  int descriptor_ = -1, error_ = 0;
  std::array<char, 65536> buffer_{};
};

Output_files::Output_files(const std::vector<std::string>& outputs,
                           const std::vector<std::string>& inputs,
                           const std::vector<std::string>& side_files) {
  for (const std::vector<std::string>* list : {&outputs, &side_files})
    for (const std::string& output : *list) {
      expect_no_input(output, inputs);
      auto file = std::make_unique<File>(output, list == &side_files);
      for (const auto& other : files_)
        if (other->target == file->target)
          refuse(output, "it is the same file as the output " + other->name);
      file->try_writing();
      files_.push_back(std::move(file));
    }
}

void Output_files::protect(const std::vector<std::string>& inputs) const {
  for (const auto& file : files_)
    expect_no_input(file->name, inputs);
}

Output_files::~Output_files() = default;

std::ostream& Output_files::stream(const std::string& output) {
  for (const auto& file : files_)
    if (file->name == output) {
      file->open();
      return file->stream;
    }
  throw std::logic_error(output + " is not one of the outputs");
}

void Output_files::commit() {
  for (const auto& file : files_)
    file->close();
  const Signal_delay delay;
  for (const auto& file : files_)
    file->rename();
}

} // namespace oum
