#ifndef OUM_TEST_TWIST_H
#define OUM_TEST_TWIST_H

#include <CGAL/Ordered_upwind/weights/Metric_weight.h>

#include <cmath>

/// Turns space about the z axis, by less the further from the origin. Distance in the image makes a
/// curved metric with an exact answer.
template <int N>
struct Twist {
  using Point = CGAL::Ordered_upwind::Vector<N>;
  using Matrix = CGAL::Ordered_upwind::Matrix<N>;

  double turn;          ///< at the origin, in radians
  double square = 0.15; ///< of the radius within which it turns

  double angle(const Point& p) const { return turn * std::exp(-p.squaredNorm() / square); }

  Point operator()(const Point& p) const {
    Point moved = p;
    moved[0] = std::cos(angle(p)) * p[0] - std::sin(angle(p)) * p[1];
    moved[1] = std::sin(angle(p)) * p[0] + std::cos(angle(p)) * p[1];
    return moved;
  }

  double distance(const Point& a, const Point& b) const { return ((*this)(a) - (*this)(b)).norm(); }

  CGAL::Ordered_upwind::Metric_weight<N> weight() const {
    return CGAL::Ordered_upwind::Metric_weight<N>([twist = *this](const Point& p) -> Matrix {
      Point around = Point::Zero();
      around[0] = -p[1];
      around[1] = p[0];
      const Matrix stretch =
          Matrix::Identity() - 2 * twist.angle(p) / twist.square * around * p.transpose();
      return stretch.transpose() * stretch;
    });
  }
};

#endif
