#ifndef OUM_TEST_BENCHMARK_EXACT_GEODESICS_H
#define OUM_TEST_BENCHMARK_EXACT_GEODESICS_H

#include <CGAL/Ordered_upwind/domains/Indexed_mesh.h>

#include <cstddef>
#include <vector>

/// By CGAL's `Surface_mesh_shortest_path`, on an oriented manifold.
std::vector<double> exact_geodesics(const CGAL::Ordered_upwind::Indexed_mesh<2, 3>& mesh,
                                    std::size_t source);

#endif
