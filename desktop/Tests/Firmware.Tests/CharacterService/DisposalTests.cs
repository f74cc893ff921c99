using LcdFirmware.Display;
using LcdFirmware.Drivers;
using LcdFirmware.Workbench;

namespace LcdFirmware.Firmware.Tests.CharacterService;

public sealed class DisposalTests
{
    [Theory]
    [InlineData("Update")]
    [InlineData("Compose")]
    [InlineData("Disposing")]
    public void ADisplayCanBeDisposedOfFromItsOwnCallback(string callback)
    {
        using var bench = new Bench();
        AttachedCharacterModule module = bench.Attach(Modules.Nhd0216K1Z);
        CharacterDisplay lcd = module.Open();
        int told = 0;
        lcd.Disposing += () => told++;
        lcd.WriteLine(0, "Bye");
        switch (callback)
        {
            case "Update":
                // Long enough for the display's thread to take the bus and wait for the frame.
                lcd.Update(() => { bench.Run(100); lcd.Dispose(); });
                break;
            case "Compose":
                lcd.Compose(lcd.Dispose);
                break;
            default:
                lcd.Disposing += lcd.Dispose;
                lcd.Dispose();
                break;
        }

        long strobes = module.Socket.Strobes;
        lcd.WriteLine(0, "Too late");
        Assert.False(lcd.TryFlush());
        bench.Run(5000);

        module.AssertShows("Bye");
        Assert.Equal((true, 1, strobes), (lcd.IsDisposed, told, module.Socket.Strobes));
        Assert.Throws<ObjectDisposedException>(lcd.SelfTest);
        module.Open().WriteLine(0, "Pins are free");
        bench.Run(100);
        module.AssertShows("Pins are free");
    }

    [Fact]
    public void EveryHandlerRunsBeforeTheLastFlushEvenInMidFrame()
    {
        using var bench = new Bench();
        AttachedCharacterModule module = bench.Attach(Modules.Generic(20, 4));
        CharacterDisplay lcd = module.Open();
        lcd.Disposing += () => throw new TimeoutException("Too slow.");
        lcd.Disposing += () =>
        {
            bench.Run(100);
            lcd.Show("Bye");
        };
        bench.Run(100);
        bench.Board.Scheduler.SwitchAtRandom(1);
        long strobes = module.Socket.Strobes;
        lcd.Show(new string('x', 80));
        while (module.Socket.Strobes == strobes)
        {
            bench.Run(0.1);
        }

        lcd.Dispose();

        module.AssertShows("Bye");
        Assert.Contains("A Disposing handler threw: Too slow.", bench.Board.DebugOutput);
    }
}
