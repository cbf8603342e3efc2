#include "solvers.h"

OUM_ENGINES(template, 2, 3)
