using System;
using System.Threading;
using LcdFirmware.Display;
using LcdFirmware.Drivers;
using nanoFramework.TestFramework;

namespace LcdFirmware.Tests
{
    [TestClass]
    public class CharacterDisplayTests
    {
        [TestMethod]
        public static void OneChangedDigitIsTwoBytes()
        {
            CharacterDisplay lcd = Open(false, out MemoryCharacterBus bus);
            lcd.WriteLine(1, "21.5");
            lcd.Flush();
            bus.BytesWritten = bus.Clears = 0;
            lcd.Clear();
            lcd.WriteLine(1, "21.6");
            lcd.Flush();
            Assert.AreEqual("21.6    ", bus.Row(1));
            Assert.AreEqual(2, bus.BytesWritten);
            Assert.AreEqual(0, bus.Clears);
        }

        [TestMethod]
        public static void AnotherThreadDrawsWhileAScreenIsComposed()
        {
            CharacterDisplay lcd = Open(false, out MemoryCharacterBus bus);
            string meanwhile = string.Empty;
            lcd.Compose(() =>
            {
                lcd.Write(0, 0, "a");
                lcd.Write(6, 0, "c");
                var other = new Thread(() =>
                {
                    lcd.Write(3, 0, "b");
                    lcd.Flush();
                });
                other.Start();
                other.Join(5000);
                meanwhile = bus.Row(0);
            });
            lcd.Flush();
            Assert.AreEqual("   b    ", meanwhile);
            Assert.AreEqual("a  b  c ", bus.Row(0));
        }

        [TestMethod]
        public static void ANinthGlyphFallsBackAndTakesTheNextFreeSlot()
        {
            CharacterDisplay lcd = Open(false, out MemoryCharacterBus bus);
            char[] icons = new char[9];
            for (int i = 0; i < icons.Length; i++)
            {
                icons[i] = lcd.DefineGlyph(new[] { (byte)(i + 1) }, (char)('1' + i));
            }

            lcd.Show(new string(icons));
            lcd.Flush();
            Assert.AreEqual("********", bus.Row(0));
            Assert.AreEqual("9       ", bus.Row(1));

            lcd.Write(0, 0, "-");
            lcd.Flush();
            Assert.AreEqual("-*******", bus.Row(0));
            Assert.AreEqual((byte)9, bus.DotsAt(0, 1)[0]);
            Assert.AreEqual((byte)8, bus.DotsAt(7, 0)[0]);
        }

        [DataRow(false, 0)]
        [DataRow(true, 1)]
        public static void HealingRestoresCellsAndGlyphs(bool canRead, int faults)
        {
            CharacterDisplay lcd = Open(canRead, out MemoryCharacterBus bus);
            lcd.WriteLine(0, "a" + lcd.DefineGlyph(new byte[] { 21 }));
            const long Start = uint.MaxValue - 1000L;
            int rest = lcd.Step(Start);
            Array.Clear(bus.Ddram, 0, bus.Ddram.Length);
            Array.Clear(bus.Cgram, 0, bus.Cgram.Length);

            lcd.Step(Start + rest - 1);
            Assert.AreEqual("********", bus.Row(0));
            lcd.Step(Start + rest);
            Assert.AreEqual("a*      ", bus.Row(0));
            Assert.AreEqual((byte)21, bus.DotsAt(1, 0)[0]);
            Assert.AreEqual(faults, lcd.FaultCount);
        }

        [TestMethod]
        public static void AnUpdateThatThrowsLeavesNothingBehind()
        {
            CharacterDisplay lcd = Open(false, out MemoryCharacterBus bus);
            lcd.WriteLine(0, "kept");
            Assert.ThrowsException(typeof(ArgumentException), () => lcd.Update(() =>
            {
                lcd.WriteLine(0, "lost");
                lcd.WriteLine(2, "off the glass");
            }));
            lcd.Flush();
            Assert.AreEqual("kept    ", bus.Row(0));
        }

        [TestMethod]
        public static void TheThreadShowsAnUpdateOnlyWhenItIsWhole()
        {
            using CharacterDisplay lcd = Open(false, out MemoryCharacterBus bus);
            lcd.Start();
            lcd.Update(() =>
            {
                lcd.WriteLine(0, "one");
                Thread.Sleep(100);
                Assert.AreEqual("        ", bus.Row(0));
                lcd.WriteLine(1, "two");
            });

            for (int i = 0; i < 200 && bus.Row(1) != "two     "; i++)
            {
                Thread.Sleep(10);
            }

            Assert.AreEqual("one     two     ", bus.Row(0) + bus.Row(1));
        }

        [TestMethod]
        public static void TheDriverKeepsTheCursorWhileItDefinesAGlyph()
        {
            CharacterModule module = Modules.Generic(8, 2);
            var bus = new MemoryCharacterBus(module);
            var lcd = new Hd44780(module, bus);
            lcd.SetCursorPosition(5, 1);
            lcd.DefineGlyph(0, new byte[8]);
            lcd.Write("A");
            Assert.AreEqual("     A  ", bus.Row(1));
        }

        private static CharacterDisplay Open(bool canRead, out MemoryCharacterBus bus)
        {
            CharacterModule module = Modules.Generic(8, 2);
            bus = new MemoryCharacterBus(module, canRead);
            return new CharacterDisplay(module, bus);
        }
    }
}
