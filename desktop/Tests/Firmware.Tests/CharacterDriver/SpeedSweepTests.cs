using LcdFirmware.Display;
using LcdFirmware.Drivers;
using LcdFirmware.Simulator;
using LcdFirmware.Workbench;

namespace LcdFirmware.Firmware.Tests.CharacterDriver;

/// <summary>Both buses on boards of every speed. The costs lie closest where a pin call is about as long as one of a chip's times.</summary>
public class SpeedSweepTests
{
    public static TheoryData<int> CallCosts { get; } =
    [
        10, 60, 130, 240, 290, 430, 510, 590, 690, 1000, 1400, 1700, 1900, 2500, 3100, 3300, 3800, 5000, 6600, 7600, 11_000, 15_000, 21_000, 30_000,
    ];

    [Theory]
    [MemberData(nameof(CallCosts))]
    public void NoTimeIsTooShortWithACoarseClock(int nanoseconds) => Exercise(BoardProfile.Stm32.WithCallCost(nanoseconds));

    [Theory]
    [MemberData(nameof(CallCosts))]
    public void NoTimeIsTooShortWithAFineClock(int nanoseconds) => Exercise(BoardProfile.Esp32.WithCallCost(nanoseconds));

    // Instructions take time too, so what the measuring loops add to a pin call must not be credited to it.
    [Theory]
    [InlineData(100)]
    [InlineData(160)]
    [InlineData(600)]
    [InlineData(900)]
    [InlineData(1000)]
    [InlineData(1100)]
    [InlineData(1500)]
    [InlineData(4500)]
    public void NoTimeIsTooShortAtAnySpeedOfTheInterpreter(int nanoseconds) =>
        Exercise(BoardProfile.Esp32Typical.WithCallCost(nanoseconds) with { InstructionCost = nanoseconds, NativeCallCost = nanoseconds, UtcNowCost = 4000 });

    // As if the board had become a tenth faster since it was measured.
    [Fact]
    public void EveryWaitHasATenthToSpare()
    {
        using var bench = new Bench(BoardProfile.Stm32.WithCallCost(200));
        AttachedCharacterModule module = bench.Attach(Modules.Nhd0216K1Z);
        module.Chip.OscillatorKilohertz = 190 / 1.1;
        module.Chip.ClearTime = 3_300_000;
        using Hd44780 lcd = module.Driver();
        lcd.Clear();
        lcd.Write("to spare");
        module.AssertShows("to spare");
        bench.AssertNoViolations();
    }

    [Fact]
    public void TheBoardIsMeasuredOnceForAllBusesAndAgainAfterTheLastIsClosed()
    {
        using var bench = new Bench();
        AttachedCharacterModule module = bench.Attach(Modules.Nhd0216K1Z);
        AttachedSegmentModule glass = bench.Attach(Modules.Gdm076);
        long TogglesToOpen()
        {
            long before = bench.Board.Usage.Toggles;
            using var bus = new SegmentBus(glass.Pins);
            return bench.Board.Usage.Toggles - before;
        }

        using (new ParallelBus(module.Module, module.Pins))
        {
            Assert.Equal(2, TogglesToOpen());
        }

        Assert.InRange(TogglesToOpen(), 32, 300);
    }

    // The modules share one board, and so one measurement, which is most of a fast board's time.
    private static void Exercise(BoardProfile board)
    {
        using var bench = new Bench(board);
        AttachedSegmentModule glass = bench.Attach(Modules.Gdm076, read: true);
        using (var chip = new Ht1621(new SegmentBus(glass.Pins)))
        {
            byte[] nibbles = [0x5, 0xA, 0xF, 0x0, 0x9], readBack = new byte[5];
            chip.Write(3, nibbles, 0, 5);
            chip.Modify(3, [0x3, 0x1], [0x2, 0x1]);
            chip.Read(3, readBack, 0, 5);
            Assert.Equal([0x6, 0xB, 0xF, 0x0, 0x9], readBack);

            (CharacterModule Module, int Bus, bool Read)[] wirings = [(Modules.Pcm1602K, 4, false), (Modules.Generic(8, 2), 4, true), (Modules.Generic(8, 2), 8, true)];
            int[] data = [4, 18, 19, 21, 27, 32, 33, 22];
            int[] enables = [16, 17, 5];
            foreach ((int index, (CharacterModule description, int bus, bool read)) in wirings.Index())
            {
                AttachedCharacterModule module = bench.Attach(description, new ParallelPins(23, enables[index], data[^bus..], read ? 15 : -1, allowReads: read));
                using CharacterDisplay lcd = module.Unthreaded();
                lcd.Show("33 ł?0\n\"UfDx");
                lcd.SetCursor(0, 0, CursorStyle.Blink);
                lcd.Step(0);
                lcd.Step(2000);
                module.AssertShows("33 ł?0", "\"UfDx");
                Assert.Equal(0, lcd.FaultCount);
            }
        }

        bench.AssertNoViolations();
    }
}
