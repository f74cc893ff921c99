using System.Device.Gpio;
using nanoFramework.Runtime.Native;

namespace LcdFirmware.Drivers
{
    /// <summary>ESP32 pins that the runtime would open although they crash the chip or cannot do the job.</summary>
    internal static class Esp32Pins
    {
        /// <summary>Why the pin is unusable, as the middle of a sentence, or null.</summary>
        public static string Problem(int pin, PinMode mode)
        {
            // Every series calls its platform ESP32; only the target's name tells them apart. The P4's flash has pins of its own.
            string target = SystemInfo.TargetName;
            if (SystemInfo.Platform != "ESP32" || target.Contains("P4"))
            {
                return null;
            }

            // The runtime reserves the flash's pins only when it finds PSRAM.
            return target.Contains("S2") || target.Contains("S3") ? Flash(pin, 26, 32)
                : target.Contains("C3") ? Flash(pin, 12, 17)
                : target.Contains("C5") ? Flash(pin, 15, 22)
                : target.Contains("C61") ? Flash(pin, 14, 21)
                : target.Contains("C6") ? Flash(pin, 24, 30)
                : target.Contains("H2") ? Flash(pin, 15, 21)
                : pin >= 34 && pin <= 39 && mode != PinMode.Input ? "is input-only and has no pull-up on the ESP32 (34 to 39)"
                : Flash(pin, 6, 11);
        }

        private static string Flash(int pin, int first, int last) =>
            pin >= first && pin <= last ? "is wired to the ESP32's flash (" + first + " to " + last + ")" : null;
    }
}
