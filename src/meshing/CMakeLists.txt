# Turns outlines, grids and closed surfaces into meshes for the oum command.
