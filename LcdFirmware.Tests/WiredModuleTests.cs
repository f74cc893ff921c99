using LcdFirmware.Display;
using LcdFirmware.Drivers;
using nanoFramework.TestFramework;

namespace LcdFirmware.Tests
{
    /// <summary>Tests of a real module, which must be wired for reading. They skip until Wiring.cs describes one.</summary>
    [TestClass]
    public class WiredModuleTests
    {
        [TestMethod]
        public static void TheCharacterModulePassesItsSelfTestAndHoldsAFrame() => CheckCharacterModule(Wiring.CharacterModule, Wiring.CharacterPins);

        [TestMethod]
        public static void TheSegmentModuleHoldsAFrame() => CheckSegmentModule(Modules.Gdm076, Wiring.SegmentPins);

        public static void CheckCharacterModule(CharacterModule module, ParallelPins pins)
        {
            SkipWithout(pins);
            using var lcd = new CharacterDisplay(module, new ParallelBus(module, pins));
            SelfTestResult result = lcd.SelfTest();
            Assert.IsTrue(result.Verdict == SelfTestVerdict.Passed, result.Summary);
            lcd.Show("Żółw 21.5°C");
            AssertHoldsItsFrame(lcd);
        }

        public static void CheckSegmentModule(SegmentGlass glass, SegmentPins pins)
        {
            SkipWithout(pins);
            using var display = new SegmentDisplay(glass, new SegmentBus(pins));
            display.ShowScaled(1234567, 2);
            AssertHoldsItsFrame(display);
        }

        private static void SkipWithout(object pins)
        {
            if (pins == null)
            {
                Assert.SkipTest("No module is described in Wiring.cs");
            }
        }

        private static void AssertHoldsItsFrame(DisplayService display)
        {
            // A round of healing reads the frame back, in several steps.
            for (long now = 0; now < 2 * display.HealingPeriod;)
            {
                now += 1 + display.Step(now);
            }

            Assert.IsTrue(display.Health == DisplayHealth.Good, "The module did not read back its frame");
            Assert.AreEqual(0, display.FaultCount);
        }
    }
}
