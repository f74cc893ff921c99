using LcdFirmware.App;
using LcdFirmware.Storage;

namespace LcdFirmware.Boards.Stm32
{
    /// <summary>The firmware for STM32 boards. The modules and pins are in Wiring.cs.</summary>
    public static class Program
    {
        /// <summary>Runs the application for good.</summary>
        public static void Main()
        {
            LcdApplication app = LcdApplication.Open(new Wiring(), new BackupStorage());

            // Start your own threads here, and let them call app.Publish.
            app.Run();
        }
    }
}
