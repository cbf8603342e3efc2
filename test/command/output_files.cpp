#include "command/Output_files.h"
#include "formats/support.h"

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

namespace oum::test {
namespace {

namespace fs = std::filesystem;

/// Runs an action in a process of its own, and returns its status as `waitpid` gives it.
template <class Action>
int status_of(Action action) {
  const pid_t child = ::fork();
  if (child == 0)
    ::_exit(action());
  int status = 0;
  ::waitpid(child, &status, 0);
  return status;
}

} // namespace

TEST_CASE("Outputs appear together, or not at all") {
  const Scratch_folder folder;
  const std::string old = folder.write("old.csv", "kept"), fresh = folder / "new.csv";
  const std::string text(200'000, 'a');
  fs::permissions(old, fs::perms::owner_read | fs::perms::owner_write);
  for (const bool commits : {false, true}) {
    {
      Output_files files({old, fresh}, {});
      CHECK(folder.size() == 1);
      files.stream(old) << text << std::flush;
      files.stream(fresh) << 1234.5;
      CHECK(content_of(old) == "kept");
      if (commits)
        files.commit();
    }
    CHECK(folder.size() == (commits ? 2 : 1));
    CHECK(content_of(old) == (commits ? text : "kept"));
  }
  CHECK(content_of(fresh) == "1234.5");
  CHECK(fs::status(old).permissions() == (fs::perms::owner_read | fs::perms::owner_write));
}

TEST_CASE("An output that is a link is written where it leads") {
  const Scratch_folder folder;
  fs::create_symlink("real.csv", folder / "link.csv");
  Output_files files({folder / "link.csv"}, {});
  files.stream(folder / "link.csv") << "new";
  files.commit();
  CHECK(fs::is_symlink(folder / "link.csv"));
  CHECK(content_of(folder / "real.csv") == "new");
}

TEST_CASE("Outputs that cannot be written are refused at once") {
  const Scratch_folder folder;
  const std::string input = folder.write("in.vtu", "mesh");
  fs::create_symlink(input, folder / "soft.vtu");
  fs::create_hard_link(input, folder / "hard.vtu");
  fs::create_symlink("loop.vtu", folder / "loop.vtu");
  fs::create_directory(folder / "folder.vtu");
  const auto refuses = [&](const std::string& name, const char* words) {
    check_refusal(
        [&] {
          const Output_files files({folder / "a.csv", folder / name}, {input});
        },
        words);
  };
  for (const char* name : {"in.vtu", "./in.vtu", "soft.vtu", "hard.vtu"})
    refuses(name, "would replace the input");
  refuses("folder.vtu/../a.csv", "the same file as the output");
  refuses("folder.vtu", "it is a folder");
  refuses("none/a.csv", "none/a.csv: cannot be written: its folder");
  refuses("loop.vtu", "cannot be written");
  refuses(std::string(300, 'a'), "cannot be written");
  CHECK(folder.size() == 5);
}

TEST_CASE("A full disk or a signal leaves the old files, and nothing else") {
  const Scratch_folder folder;
  const std::string small = folder.write("small.csv", "kept"),
                    large = folder.write("large.csv", "kept");
  const int full = status_of([&] {
    const rlimit limit{1000, 1000};
    ::setrlimit(RLIMIT_FSIZE, &limit);
    try {
      Output_files files({small, large}, {});
      files.stream(small) << "new";
      files.stream(large) << std::string(100'000, 'a');
      files.commit();
    } catch (const Input_error&) {
      return 2;
    }
    return 0;
  });
  CHECK((WIFEXITED(full) && WEXITSTATUS(full) == 2));
  for (const int signal : {SIGINT, SIGTERM}) {
    const int status = status_of([&] {
      std::signal(signal, SIG_DFL); // in place of Catch2's handler
      Output_files files({small, large}, {});
      files.stream(small) << "new";
      files.stream(large) << "new";
      return std::raise(signal);
    });
    CHECK((WIFSIGNALED(status) && WTERMSIG(status) == signal));
  }
  CHECK(content_of(small) + content_of(large) == "keptkept");
  CHECK(folder.size() == 2);
}

} // namespace oum::test
