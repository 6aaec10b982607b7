/** Names the modules as a user would, so that a change of their names fails the build. */
module example {
  requires dev.colonnade.hybrid;
  requires dev.colonnade.instances;
}
