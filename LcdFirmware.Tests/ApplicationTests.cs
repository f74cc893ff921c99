using System;
using LcdFirmware.App;
using LcdFirmware.Display;
using LcdFirmware.Drivers;
using nanoFramework.TestFramework;

namespace LcdFirmware.Tests
{
    [TestClass]
    public class ApplicationTests
    {
        private static MemoryDisplay _display;
        private static MemorySegmentBus _segments;
        private static ScriptedKeys _keys;
        private static LcdApplication _app;
        private static long _now;

        [TestMethod]
        [DataRow(0L, "Uptime      00:00:00")]
        [DataRow(2147484000L, "Uptime  24d 20:31:24")]
        [DataRow(4294968000L, "Uptime  49d 17:02:48")]
        public static void UptimeIsRightBeyond32Bits(long now, string row)
        {
            Boot(null, now);

            Assert.AreEqual(row, _display.Bus.Row(1));
        }

        [TestMethod]
        public static void PublishedValuesShowOnBothDisplays()
        {
            Boot(null, 0);
            _app.Publish("Power", -0.5, 2, "kW");
            _app.PublishScaled("Energy", 1999, 2);
            _app.PublishText("Pump", "on");
            _app.Publish("Flow", 1);
            Press(Key.Up);
            _app.Publish("Flow", double.NaN);
            Press(Key.None);
            _display.Expect("Power       -0.50 kW", "Energy         19.99", "Pump              on", "Flow ---------------");
            Assert.AreEqual("-0.50", _segments.Text.Trim());

            _app.Publish("Flow", 2);
            _app.PublishText("Pump", null);
            Press(Key.None);
            _display.Expect("Power       -0.50 kW", "Energy         19.99", "Pump                ", "Flow               2");
            Assert.ThrowsException(typeof(ArgumentException), () => _app.Publish(null, 1));
        }

        [TestMethod]
        public static void TheStoredVersion1SampleStillLoads()
        {
            Boot(new MemorySettingsStorage(0x01, 0x04, 0x21, 0x0C, 0xE2, 0xA5, 0x65, 0xB2), 0);
            _app.Publish("Volts", 230);
            _app.Publish("Power", 15);
            Press(Key.Enter);

            _display.Expect(">Backlight        On", " Timeout        30 s", " Turn pages      Off", "*Page time      12 s");
            Assert.AreEqual("15", _segments.Text.Trim());
        }

        [TestMethod]
        public static void ASettingSurvivesAReboot()
        {
            var storage = new MemorySettingsStorage();
            Boot(storage, 0);
            Assert.IsTrue(_display.Bus.Backlight, "lit at first");
            Press(Key.Enter, Key.Enter);

            Boot(storage, 0);
            Assert.IsFalse(_display.Bus.Backlight, "lit after the reboot");
        }

        [TestMethod]
        public static void AProgramsOwnSettingItemAndScreenSurviveAReboot()
        {
            var storage = new MemorySettingsStorage();
            for (int boot = 1; boot <= 2; boot++)
            {
                Boot(storage, 0);
                IntSetting count = _app.Settings.Int("count", 0);
                _app.Menu.Clear().Action("Count", () => count.Value++);
                _app.AddScreen(() => _app.Lcd.WriteLine(0, "Count " + count.Value.ToString()));
                Press(Key.Enter, Key.Enter, Key.Back);
                _app.Dispose();

                Assert.StartsWith("Count " + boot.ToString(), _display.Bus.Row(0));
            }
        }

        [TestMethod]
        public static void AboutShowsTheVersion()
        {
            Boot(null, 0);
            Press(Key.Enter, Key.Down, Key.Down, Key.Down, Key.Down, Key.Down, Key.Down, Key.Down, Key.Enter);

            Version version = typeof(ApplicationTests).Assembly.GetName().Version;
            Assert.StartsWith(">Firmware", _display.Bus.Row(0));
            Assert.EndsWith(" " + version.Major + "." + version.Minor + "." + version.Build, _display.Bus.Row(0));
        }

        [TestMethod]
        public static void TheTestPatternsDraw()
        {
            Boot(null, 0);
            Press(Key.Enter, Key.Down, Key.Down, Key.Down, Key.Down, Key.Down, Key.Enter, Key.Down, Key.Enter, Key.Down);
            _display.Expect("60: `abcdefghijklmno");

            Press(Key.Back, Key.Down, Key.Down, Key.Enter, Key.Down, Key.Down, Key.Down, Key.Down);
            _display.Expect("Address 1 D0        ", "W                   ");
            Assert.AreEqual((byte)1, _segments.Ram[1]);
        }

        private static void Boot(ISettingsStorage storage, long now)
        {
            _display = new MemoryDisplay(20, 4);
            _segments = new MemorySegmentBus();
            _keys = new ScriptedKeys();
            _app = new LcdApplication(_display.Lcd, new SegmentDisplay(Modules.Gdm076, _segments), _keys, storage);
            _app.Step(_now = now);
        }

        private static void Press(params Key[] keys)
        {
            foreach (Key key in keys)
            {
                _keys.Add(key);
                _app.Step(_now += 200);
                _app.Step(_now += 20);
            }
        }
    }
}
