#include "command/Mesh_engine.h"

template std::unique_ptr<oum::Engine> oum::make_engine<2, 2>(const Model&);
