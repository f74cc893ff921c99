using System.Threading;
using LcdFirmware.Display;
using LcdFirmware.Drivers;

namespace LcdFirmware.Samples.MatrixKeypad
{
    /// <summary>A menu on a telephone keypad: 2 is up, 8 is down, 5 or # is enter, and * is back.</summary>
    public static class Program
    {
        /// <summary>Runs for good.</summary>
        public static void Main()
        {
            // ESP32 pins.
            var keypad = new Keypad(rows: new[] { 18, 19, 21, 22 }, columns: new[] { 23, 33, 4 }, legends: "123456789*0#");
            var keys = new PolledKeys(() => keypad.Scan() switch
            {
                '2' => Key.Up,
                '8' => Key.Down,
                '5' or '#' => Key.Enter,
                '*' => Key.Back,
                _ => Key.None,
            });

            int seconds = 5;
            bool chime = true;
            Menu menu = new Menu()
                .Number("Open for", 1, 60, () => seconds, value => seconds = value, unit: " s")
                .Toggle("Chime", () => chime, value => chime = value);

            var lcd = CharacterDisplay.Open(Modules.Generic(16, 2), new ParallelPins(rs: 13, enable: 14, data: new[] { 25, 26, 27, 32 }));
            lcd.RunMenu(menu, keys);

            Thread.Sleep(Timeout.Infinite);
        }
    }
}
