using System;
using LcdFirmware.Display;
using LcdFirmware.Drivers;
using nanoFramework.TestFramework;

namespace LcdFirmware.Tests
{
    // The board keeps strings as UTF-8, so these dwell on what that changes: searches, surrogate pairs and NUL.
    [TestClass]
    public class TextTests
    {
        [TestMethod]
        public static void EachRomShowsItsOwnLetters()
        {
            ExpectLine(CharacterRom.A00, "21°C äß\\", "21\u00DFC \u00E1\u00E2*");
            ExpectLine(CharacterRom.St7066B, "±é°Ωµß\\~", "\u0010\u0082\u00B2\u00DE\u00EA\u00E0\\~");
            ExpectLine(CharacterRom.A02, "ÀÿЖЁГΩ→Й", "\u00C0\u00FF\u0082\u00CB\u0092\u009A\u001A\u0085");
            ExpectLine(CharacterRom.Cyrillic, "Привет №", "\u00A8p\u00B8\u00B3e\u00BF \u00CC");
        }

        [TestMethod]
        public static void LookAlikesAreFoundFromAnyPlaceInTheirGroup() => ExpectLine(CharacterRom.A00, "ΑΚο’”—“ʼ", "AKo'\"-\"'");

        [TestMethod]
        public static void KanaTakeTheRomsHalfWidthForms() => ExpectLine(CharacterRom.A00, "ガぱウ\u3099ｱＡ", "\u00B6\u00DE\u00CA\u00DF\u00B3\u00DE\u00B1A");

        [TestMethod]
        public static void AMissingLetterComesFromTheFontComposedOrNot()
        {
            var display = new MemoryDisplay(8, 2);
            display.Lcd.WriteLine(0, "ée\u0301€");
            display.Expect("***     ");
            display.ExpectDots(0, 0, 0x02, 0x04, 0x0E, 0x11, 0x1F, 0x10, 0x0E, 0x00);
            display.ExpectDots(2, 0, 0x07, 0x08, 0x1E, 0x08, 0x1E, 0x08, 0x07, 0x00);
            Assert.AreEqual(display.Bus.CodeAt(0, 0), display.Bus.CodeAt(1, 0), "one slot");
        }

        [TestMethod]
        public static void SignsGetSlotsFirstAndANinthLetterShowsPlain()
        {
            var display = new MemoryDisplay(8, 2);
            display.Lcd.Show("ąćęłńóśźżŁ€½");
            display.Expect("******sz", "zL**    ");
        }

        [TestMethod]
        public static void RussianShowsAsWrittenThenInCapitalsThenInLatin()
        {
            var display = new MemoryDisplay(16, 2);
            display.Lcd.WriteLine(0, "Привет");
            display.Expect("*p**e*          ");
            display.ExpectDots(2, 0, 0x00, 0x00, 0x11, 0x13, 0x15, 0x19, 0x11, 0x00);

            display.Lcd.WriteLine(1, "меню длины");
            display.Expect("*P*BET          ", "MEH* ***H*      ");

            display.Lcd.WriteLine(1, "меню ¹²³⁴⁵⁶⁷");
            display.Expect("Privet          ", "men* *******    ");
        }

        [TestMethod]
        public static void AGreekUnitKeepsItsCaseAmongCapitals()
        {
            var display = new MemoryDisplay(16, 2);
            display.Lcd.Show("Ταχύτης 5μs\n⁰¹²³⁴⁵⁶⁷");
            display.Expect("TAXYTH\u00F6 5\u00E4s     ", "********        ");
        }

        [TestMethod]
        public static void AnEmojiIsOneCell() => ExpectLine(CharacterRom.A02, "a😀b🇩🇪👍🏽👨‍👩‍👧🔔c", "a?b???\u0098c");

        [TestMethod]
        public static void ControlsSelectNoSlotAndNulEndsTheText() =>
            ExpectLine(CharacterRom.A02, new string(new[] { '\u0001', '\u0007', '\u0010', '\u007F', 'a', '\0', 'b' }), "????a   ");

        [TestMethod]
        public static void LinesWrapAndAFullRowTakesItsLineBreak()
        {
            var display = new MemoryDisplay(16, 4);
            display.Lcd.Show("\uFEFF0123456789abcdef\r\na\tb\nlong enough to wrap");
            display.Expect("0123456789abcdef", "a   b           ", "long enough to w", "rap             ");
        }

        [TestMethod]
        public static void WordsWrapAndAlign()
        {
            var display = new MemoryDisplay(8, 2);
            display.Lcd.Show("at 21\u00A0kW now", Wrapping.Word, Alignment.Right);
            display.Expect("at 21 kW", "     now");
        }

        [TestMethod]
        public static void AClippedLineIsSkippedPastEmojiWhereverTheyFall()
        {
            var display = new MemoryDisplay(8, 2);
            for (int length = 58; length < 70; length++)
            {
                display.Lcd.Show(new string('x', length) + "😀😀\r\nnext", Wrapping.None);
                display.Expect("xxxxxxxx", "next    ");
            }
        }

        [TestMethod]
        public static void AShorterValueLeavesNothingBehind()
        {
            var display = new MemoryDisplay(8, 2);
            display.Lcd.WriteLine(0, "[ACTIVE]");
            display.Lcd.Write(1, 0, "OFF", 6);
            display.Lcd.WriteLine(1, "100");
            display.Lcd.WriteLine(1, "99", Alignment.Center);
            display.Expect("[OFF   ]", "   99   ");
        }

        [TestMethod]
        public static void MeasureCountsCells()
        {
            CharacterDisplay lcd = new MemoryDisplay(8, 2).Lcd;
            Assert.AreEqual(0, lcd.Measure(string.Empty), "empty");
            Assert.AreEqual(4, lcd.Measure("e\u0301ガ😀"), "mixed");
            Assert.AreEqual(256, lcd.Measure(new string('x', 300)), "long");
        }

        [TestMethod]
        public static void ABadPositionChangesNothing()
        {
            var display = new MemoryDisplay(8, 2);
            Assert.ThrowsException(typeof(ArgumentException), () => display.Lcd.Write(8, 0, "x"), "column");
            Assert.ThrowsException(typeof(ArgumentException), () => display.Lcd.Write(0, -1, "x"), "row");
            Assert.ThrowsException(typeof(ArgumentException), () => display.Lcd.WriteCode(0, 0, 7), "code");
            display.Expect("        ", "        ");
        }

        private static void ExpectLine(CharacterRom rom, string text, string codes)
        {
            var display = new MemoryDisplay(8, 2, rom);
            display.Lcd.WriteLine(0, text);
            display.Expect(codes);
        }
    }
}
