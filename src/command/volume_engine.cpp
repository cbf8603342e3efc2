#include "command/Mesh_engine.h"

template std::unique_ptr<oum::Engine> oum::make_engine<3, 3>(const Model&);
