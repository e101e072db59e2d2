// Gives each precompiled header of the tests a file to belong to.
