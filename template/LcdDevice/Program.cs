using System.Threading;
using LcdFirmware.Display;
using LcdFirmware.Drivers;

namespace LcdDevice
{
    public static class Program
    {
        public static void Main()
        {
            // On a classic ESP32 the backpack's SDA goes to pin 18, and its SCL to pin 19.
            CharacterDisplay lcd = Backpack.Open(Modules.Generic(16, 2));
            lcd.WriteLine(0, "Küche 21.5°C");
            for (int percent = 0; ; percent = (percent + 1) % 101)
            {
                lcd.Bar(1, percent);
                Thread.Sleep(100);
            }
        }
    }
}
