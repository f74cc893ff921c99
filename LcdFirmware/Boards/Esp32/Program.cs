using LcdFirmware.App;
using LcdFirmware.Storage;

namespace LcdFirmware.Boards.Esp32
{
    /// <summary>The firmware for ESP32 boards. The modules and pins are in Wiring.cs.</summary>
    public static class Program
    {
        /// <summary>Runs the application for good.</summary>
        public static void Main()
        {
            LcdApplication app = LcdApplication.Open(new Wiring(), new FileStorage(@"I:\lcd-settings"));

            // Start your own threads here, and let them call app.Publish.
            app.Run();
        }
    }
}
