#include "base/number_text.h"
#include "formats/write.h"

namespace oum {

void write_matrix_market(std::ostream& out, std::size_t rows, std::size_t columns,
                         const std::vector<Matrix_entry>& entries) {
  out << "%%MatrixMarket matrix coordinate real general\n"
      << std::to_string(rows) << ' ' << std::to_string(columns) << ' '
      << std::to_string(entries.size()) << '\n';
  for (const Matrix_entry& entry : entries)
    out << std::to_string(entry.row + 1) << ' ' << std::to_string(entry.column + 1) << ' '
        << number_text(entry.value) << '\n';
}

} // namespace oum
