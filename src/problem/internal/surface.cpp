#include "problem/internal/Domain_in.h"

namespace oum::internal {

template std::shared_ptr<const Any_domain> make_domain<2, 3>(const Mesh&);

} // namespace oum::internal
