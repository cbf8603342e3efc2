# The readers and writers of the oum command.
