#ifndef OUM_SOLVERS_SOLVERS_H
#define OUM_SOLVERS_SOLVERS_H

// The marches that this project compiles once, for the command and all tests. The build puts this
// file before each of their sources. Users of the library never see it.

#include <CGAL/Ordered_upwind.h>

#define OUM_GUIDED_ENGINE(linkage, K, N, ...)                                                      \
  linkage class Engine_for<K, N, __VA_ARGS__, Guided_scheme>;

#define OUM_ENGINES_OF_PROFILE(linkage, K, N, ...)                                                 \
  OUM_GUIDED_ENGINE(linkage, K, N, __VA_ARGS__)                                                    \
  linkage class Engine_for<K, N, __VA_ARGS__, Classic_scheme>;

#define OUM_ENGINES(linkage, K, N)                                                                 \
  namespace CGAL::Ordered_upwind::internal {                                                       \
  OUM_ENGINES_OF_PROFILE(linkage, K, N, Profile_of<Isotropic_weight<(N)>, (K), (N)>)               \
  OUM_GUIDED_ENGINE(linkage, K, N, Swept_ellipsoid<(K)>)                                           \
  OUM_ENGINES_OF_PROFILE(linkage, K, N, Profile_of<Box_weight<(N)>, (K), (N)>)                     \
  OUM_ENGINES_OF_PROFILE(linkage, K, N, Profile_of<Callable_weight<(N)>, (K), (N)>)                \
  }

OUM_ENGINES(extern template, 2, 2)
OUM_ENGINES(extern template, 2, 3)
OUM_ENGINES(extern template, 3, 3)

#endif
