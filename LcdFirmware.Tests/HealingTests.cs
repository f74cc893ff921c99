using System;
using LcdFirmware.Display;
using LcdFirmware.Drivers;
using nanoFramework.TestFramework;

namespace LcdFirmware.Tests
{
    [TestClass]
    public class HealingTests
    {
        [TestMethod]
        public static void ARoundRewritesTheTextAndPutsTheCursorBack()
        {
            CharacterModule module = Modules.Generic(20, 4);
            var bus = new MemoryCharacterBus(module);
            using var lcd = new CharacterDisplay(module, bus);
            lcd.WriteLine(3, "last row");
            lcd.SetCursor(2, 1, CursorStyle.Underline);
            lcd.Step(0);
            bus.Ddram[0x54] = (byte)'#';

            lcd.Step(lcd.HealingPeriod);

            Assert.AreEqual("last row            ", bus.Row(3));
            Assert.AreEqual(0x42, bus.Address);
            Assert.AreEqual(0x0E, bus.DisplayControl);
        }

        [TestMethod]
        public static void AModuleWithTwoControllersIsRefusedOnABusWithOneEnable()
        {
            CharacterModule module = Modules.Generic(40, 4);
            Assert.AreEqual(0x67, module.AddressOf(39, 3));
            Assert.ThrowsException(typeof(ArgumentException), () => _ = new CharacterDisplay(module, new MemoryCharacterBus(module)));
        }
    }
}
