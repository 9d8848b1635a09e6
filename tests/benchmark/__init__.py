"""The benchmark: its runner, its input shapes and its C++ programs."""
