package example;

import dev.colonnade.hybrid.plugin.PluginContract;
import org.junit.jupiter.api.Test;

class ContractTest {
  @Test
  void thePricerKeepsTheContract() {
    PluginContract.verify(GreedyPricer::new);
  }

  @Test
  void theCutsKeepTheContract() {
    PluginContract.verify(CapacityCuts::new);
  }

  @Test
  void theBranchingRuleKeepsTheContract() {
    PluginContract.verify(EdgeBranching::new);
  }
}
