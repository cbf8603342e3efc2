#include "solvers.h"

OUM_ENGINES(template, 3, 3)
