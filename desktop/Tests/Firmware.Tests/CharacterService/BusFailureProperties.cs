using CsCheck;
using LcdFirmware.Display;
using LcdFirmware.Drivers;
using LcdFirmware.Workbench;

namespace LcdFirmware.Firmware.Tests.CharacterService;

/// <summary>A bus that throws, with healing off.</summary>
public sealed class BusFailureProperties
{
    // Twelve letters that need CGRAM, and never more than eight at once, so that slots change hands.
    private static readonly Gen<string> Rows = Gen.OneOf(Gen.Char["ab ąćęłńśżő"].Array[0, 16], Gen.Char["ab čěřšąć"].Array[0, 16]).Select(text => new string(text));

    [Fact]
    public void TheNextFlushOrStepMakesTheGlassRight() => Gen.Select(Gen.Bool, Gen.Select(Rows, Gen.Int[1, 40], Gen.Int[1, 3], Gen.Bool).Array[6]).SampleSeeded(40, run =>
    {
        using var bench = new Bench();
        AttachedCharacterModule module = bench.Attach(Modules.Nhd0216K1Z, read: run.Item1);
        var bus = new FailingBus(new ParallelBus(module.Module, module.Pins));
        var lcd = new CharacterDisplay(module.Module, bus) { HealingPeriod = 0 };
        foreach ((string row, int bytes, int failures, bool flag) in run.Item2)
        {
            lcd.WriteLine(1, row);
            lcd.Backlight = flag;
            for (int i = 0; i < failures; i++)
            {
                bus.BytesUntilFailure = bytes;
                bool worked = lcd.TryFlush();
                Assert.Equal((bus.BytesUntilFailure > 0, !worked), (worked, lcd.Health == DisplayHealth.Failing));
            }

            bus.BytesUntilFailure = int.MaxValue;
            if (flag)
            {
                lcd.Flush();
            }
            else
            {
                lcd.Step(bench.Now);
            }

            module.AssertShows("", row);
            Assert.Equal(flag, module.Glass.Backlight);
            Assert.NotEqual(DisplayHealth.Failing, lcd.Health);
        }
    });

    [Fact]
    public void ADisplaysThreadKeepsTryingAfterAFailedFlushWithoutTakingTheCpu()
    {
        using var bench = new Bench();
        AttachedCharacterModule module = bench.Attach(Modules.Nhd0216K1Z);
        var bus = new FailingBus(new ParallelBus(module.Module, module.Pins));
        var lcd = new CharacterDisplay(module.Module, bus) { HealingPeriod = 0 };
        lcd.Start();
        bench.Run(100);
        bus.BytesUntilFailure = 0;
        lcd.WriteLine(0, "Pump ON");
        Assert.False(lcd.TryFlush());
        bench.Run(10_000);
        Assert.InRange(-bus.BytesUntilFailure, 10, 30);

        bus.BytesUntilFailure = int.MaxValue;
        bench.Run(600);
        module.AssertShows("Pump ON");
        Assert.Equal(1, lcd.FaultCount);
    }

    [Fact]
    public void ALoopOfOnesOwnIsNotHeldUpByABusThatIsGone()
    {
        using var bench = new Bench();
        AttachedCharacterModule module = bench.Attach(Modules.Nhd0216K1Z);
        var bus = new FailingBus(new ParallelBus(module.Module, module.Pins));
        var lcd = new CharacterDisplay(module.Module, bus) { HealingPeriod = 0 };
        bus.BytesUntilFailure = 0;
        for (int turn = 0; turn < 300; turn++)
        {
            lcd.WriteScaled(0, 0, 3, turn, 0);
            lcd.Step(bench.Now);
            bench.Run(10);
        }

        Assert.InRange(-bus.BytesUntilFailure, 6, 12);
        bus.BytesUntilFailure = int.MaxValue;
        Assert.True(lcd.TryFlush());
        module.AssertShows("299");
    }

    private sealed class FailingBus(ICharacterBus wires) : ICharacterBus
    {
        public int BytesUntilFailure { get; set; } = int.MaxValue;

        public bool IsEightBit => wires.IsEightBit;

        public bool CanRead => wires.CanRead;

        public void SetBacklight(bool lit) => Carry(() => wires.SetBacklight(lit));

        public void Synchronize(byte functionSet) => Carry(() => wires.Synchronize(functionSet));

        public void Write(bool isData, byte[] bytes, int offset, int count)
        {
            foreach (int at in Enumerable.Range(offset, count))
            {
                Carry(() => wires.Write(isData, bytes, at, 1));
            }
        }

        public void Read(bool isData, byte[] bytes, int offset, int count) => Carry(() => wires.Read(isData, bytes, offset, count));

        public void WaitForClearOrHome() => wires.WaitForClearOrHome();

        public void Dispose() => wires.Dispose();

        private void Carry(Action transfer)
        {
            if (--BytesUntilFailure <= 0)
            {
                throw new IOException("No acknowledge.");
            }

            transfer();
        }
    }
}
