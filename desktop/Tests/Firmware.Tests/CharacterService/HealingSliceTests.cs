using LcdFirmware.Display;
using LcdFirmware.Drivers;
using LcdFirmware.Simulator;
using LcdFirmware.Workbench;

namespace LcdFirmware.Firmware.Tests.CharacterService;

/// <summary>A round of healing is spread over several steps, between which anything may happen.</summary>
public class HealingSliceTests
{
    private const string Text = "Zażółć gęślą źdźbło";

    [Theory]
    [InlineData(1)]
    [InlineData(35)]
    [InlineData(100)]
    public void AProgramThatStepsAtItsOwnPaceIsStillHealedInTwoSeconds(int milliseconds)
    {
        using var bench = new Bench(BoardProfile.Stm32);
        AttachedCharacterModule module = bench.Attach(Modules.Generic(20, 4));
        CharacterDisplay lcd = module.Unthreaded();
        lcd.Show($"{Text}\n\n\nlast");
        void StepUntil(Func<bool> condition)
        {
            for (long end = bench.Now + 2000; !condition(); bench.Run(milliseconds))
            {
                lcd.Step(bench.Now);
                Assert.InRange(bench.Now, 0, end);
            }
        }

        // The worst moment: just after a round has found the phase.
        int functionSets = 0;
        module.Chip.Transferred += transfer =>
        {
            if (transfer.Instruction == Hd44780Instruction.FunctionSet && functionSets++ == 0)
            {
                bench.Board.At(bench.Board.Now, () => module.Socket.Inject(Fault.BrownOut));
            }
        };
        StepUntil(() => functionSets > 0);
        StepUntil(() => module.Shows(Text, "", "", "last"));
        bench.AssertNoViolations();
    }

    [Fact]
    public void TheLongWaitsOfARoundAreLeftToTheCallerAndNoStepSendsMoreThanTwoRows()
    {
        using var bench = new Bench(BoardProfile.Stm32);
        AttachedCharacterModule module = bench.Attach(Modules.Generic(20, 4));
        CharacterDisplay lcd = module.Unthreaded();
        lcd.Show(Text);
        bench.Run(lcd.Step(bench.Now) - 20);
        bench.Run(lcd.Step(bench.Now));
        long start = module.Chip.Transfers.Total, waiting = 0;
        for (int rest = 0; rest < 1000; bench.Run(rest))
        {
            (long transfers, long time) = (module.Chip.Transfers.Total, bench.Board.Now);
            rest = lcd.Step(bench.Now);
            long sent = module.Chip.Transfers.Total - transfers;
            Assert.InRange(sent, 0, 42);
            waiting = Math.Max(waiting, bench.Board.Now - time - (sent * 150_000));
        }

        Assert.InRange(module.Chip.Transfers.Total - start, 84 + 72, 200);
        Assert.InRange(waiting, 0, Nanoseconds.PerMillisecond);
    }

    [Theory]
    [InlineData(4, false)]
    [InlineData(4, true)]
    [InlineData(8, false)]
    public void TheCursorShowsInNoOtherCellWhileFramesAndHealingMoveTheAddress(int bus, bool read)
    {
        using var bench = new Bench();
        AttachedCharacterModule module = bench.Attach(Modules.Generic(20, 4), bus, read);
        CharacterDisplay lcd = module.Unthreaded();
        lcd.Show(Text);
        lcd.SetCursor(4, 2, CursorStyle.Underline);
        lcd.HealingPeriod = 400;
        module.Chip.GlassChanged += glass => Assert.True(glass.Cursor is null or (4, 2), $"The cursor is at {glass.Cursor}.");
        for (int count = 0; bench.Now < 2000; count++)
        {
            lcd.Write(0, 3, $"{count / 7}");
            bench.Run(Math.Clamp(lcd.Step(bench.Now), 1, 30));
            Assert.Equal((4, 2), module.Glass.Cursor);
        }

        Assert.Equal(0, lcd.FaultCount);
        bench.AssertNoViolations();
    }

    [Theory]
    [InlineData("esp32", false, 3)]
    [InlineData("esp32-typical", false, 0)]
    [InlineData("stm32", false, 7)]
    [InlineData("stm32", true, 7)]
    public void AWornModuleIsRightWithTheDefaultTimingWheneverFramesCome(string board, bool read, int flushEvery)
    {
        using var bench = new Bench(BoardProfile.Named(board));
        AttachedCharacterModule module = bench.Attach(Modules.Generic(16, 2), read: read);
        module.Chip.ClearTime = 8 * Nanoseconds.PerMillisecond;
        CharacterDisplay lcd = module.Stepped(bench);
        lcd.HealingPeriod = 250;
        for (int count = 0; bench.Now < 1200; count++)
        {
            lcd.Show($"Slow module test\n{count}");
            lcd.Flush();
            module.AssertShows("Slow module test", $"{count}");
            bench.Run(flushEvery);
        }

        bench.AssertNoViolations();
    }

    // What a frame that is sent out of phase may start.
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AClearThatFollowsEachFrameDoesNotSwallowTheRealignment(bool isLate)
    {
        using var bench = new Bench(BoardProfile.Stm32);
        AttachedCharacterModule module = bench.Attach(Modules.Generic(16, 2));
        module.Chip.ClearTime = 8 * Nanoseconds.PerMillisecond;
        CharacterDisplay lcd = module.Unthreaded();
        lcd.Step(bench.Now);
        bench.Run(isLate ? 1900 : 1750);
        module.Socket.Inject(Fault.ExtraStrobe);
        for (int count = 0, rest = 0; rest < 1000; count++, bench.Run(Math.Min(rest, 20)))
        {
            lcd.WriteLine(0, module.Chip.IsUpset ? $"{count}" : "healed");
            lcd.Flush();
            if (module.Chip.IsUpset)
            {
                module.Socket.Inject(Fault.StrayCommand(0x01));
            }

            rest = lcd.Step(bench.Now);
        }

        Assert.False(module.Chip.IsUpset);
        module.AssertShows(isLate ? "0" : "healed");
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void AGlyphThatLeavesTheGlassInMidRoundIsNotShownDamagedLater(bool read)
    {
        for (int slices = 0; slices < 7; slices++)
        {
            using var bench = new Bench();
            AttachedCharacterModule module = bench.Attach(Modules.Generic(20, 2), read: read);
            CharacterDisplay lcd = module.Unthreaded();
            lcd.Show(Text);
            lcd.Step(bench.Now);
            module.Socket.Inject(Fault.ScrambledCgram(5));
            bench.Run(lcd.Step(bench.Now));
            for (int step = 0, rest = 0; rest < 500; step++)
            {
                lcd.Show(step < slices ? Text : "");
                bench.Run(Math.Min(rest = lcd.Step(bench.Now), 20));
            }

            lcd.Show(Text);
            lcd.Flush();
            module.AssertShows(Text);
        }
    }

    [Theory]
    [InlineData(4)]
    [InlineData(8)]
    public void WithACursorOnOneRoundFindsTheWidthFromEitherPhase(int bus)
    {
        using var bench = new Bench(BoardProfile.Stm32);
        AttachedCharacterModule module = bench.Attach(Modules.Generic(16, 2), bus);
        CharacterDisplay lcd = module.Stepped(bench);
        lcd.Show("right");
        lcd.SetCursor(1, 1, CursorStyle.Underline);
        bench.Run(500);
        foreach ((byte functionSet, bool strobes) in new (byte, bool)[] { (0x28, false), (0x28, true), (0x38, false), (0x38, true) })
        {
            module.Socket.Inject(Fault.StrayCommand(functionSet));
            bench.Run(1);
            module.Socket.Inject(strobes ? Fault.ExtraStrobe : Fault.ScrambledDdram());
            bench.Run(lcd.HealingPeriod);
            module.AssertShows("right");
            Assert.Equal((1, 1), module.Glass.Cursor);
        }
    }

    [Fact]
    public void WithHealingOffAnOutageIsStillFoundToBeOver()
    {
        using var bench = new Bench();
        AttachedCharacterModule module = bench.Attach(Modules.Generic(8, 2), read: true);
        CharacterDisplay lcd = module.Stepped(bench);
        lcd.Show("back");
        module.Socket.Inject(Fault.Unplugged());
        bench.RunUntil(() => lcd.Health == DisplayHealth.Failing);
        lcd.HealingPeriod = 0;

        module.Socket.Repair();
        bench.Run(2000);

        module.AssertShows("back");
        Assert.True(lcd.TryFlush());
    }

    [Fact]
    public void GlyphsThatHaveLeftTheGlassAreNotRewritten()
    {
        using var bench = new Bench();
        AttachedCharacterModule module = bench.Attach(Modules.Generic(20, 2));
        CharacterDisplay lcd = module.Stepped(bench);
        lcd.Show(Text);
        bench.Run(100);
        lcd.Show("Zaż");
        bench.Run(100);
        module.Chip.Transfers.Clear();

        bench.Run(2000);

        Assert.Equal(8, module.Chip.Transfers.Count(transfer => transfer is { Instruction: Hd44780Instruction.WriteData, InCgram: true }));
    }

    [Fact]
    public void ALoopOfOnesOwnIsWokenByDrawingButNotByItsOwnStep()
    {
        using var bench = new Bench();
        CharacterDisplay lcd = bench.Attach(Modules.Generic(8, 2)).Unthreaded();
        var wake = new StandIns.AutoResetEvent(false);
        lcd.WakeWith(wake);

        lcd.Marquee(0, "far too long for the row");
        lcd.Step(0);
        Assert.True(wake.WaitOne(0, false));
        lcd.Step(5000);
        Assert.False(wake.WaitOne(0, false));
    }
}
