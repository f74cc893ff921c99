using System.Device;
using System.Device.Adc;
using System.Diagnostics;
using LcdFirmware.Workbench;
using nanoFramework.Hardware.Esp32;
using static System.Threading.Thread;

namespace LcdFirmware.Programs.Tests;

public sealed class ProgramTests
{
    [Fact]
    public void QualifiedNamesAndUsingStaticAreOnSimulatedTime()
    {
        using var bench = new Bench();
        System.DateTime start = System.DateTime.UtcNow;
        var done = new System.Threading.ManualResetEvent(false);
        new System.Threading.Thread(() => { Sleep(60_000); done.Set(); }).Start();
        done.WaitOne();
        System.Threading.Thread.Sleep(60_000);
        System.Console.WriteLine($"{System.Environment.TickCount64} {(System.DateTime.UtcNow - start).Minutes} {start:yyyy}");

        Assert.Equal(["120000 2 1970"], bench.Board.DebugOutput);
    }

    [Fact]
    public void WritesAreJoinedIntoLines()
    {
        using var bench = new Bench();
        Console.Write("a");
        Debug.Write("b\r\nc");
        Console.WriteLine();
        Debug.WriteLine("d");
        Debug.Assert(bench.Now > 0, "Too early");
        Debug.Assert(bench.Now == 0);

        Assert.Equal(["ab", "c", "d", "Assertion failed. Too early"], bench.Board.DebugOutput);
    }

    [Fact]
    public void AStopwatchStepsWithTheTickAndStartsFromZero()
    {
        using var bench = new Bench();
        Stopwatch watch = Stopwatch.StartNew();
        Sleep(500);
        watch.Stop();
        Sleep(500);
        Assert.Equal(500, watch.ElapsedMilliseconds);

        watch.Start();
        DelayHelper.DelayMicroseconds(1, allowThreadYield: false);
        Assert.Equal(TimeSpan.FromMilliseconds(10), watch.Elapsed);
    }

    [Fact]
    public void AnAnalogChannelReadsWhatTheBenchSets()
    {
        using var bench = new Bench();
        using AdcChannel channel = new AdcController().OpenChannel(6);
        bench.SetAnalog(6, 819);
        bench.SetAnalog(7, 1);

        Assert.Equal((819, 0.2), (channel.ReadValue(), channel.ReadRatio()));
        Assert.Contains("0 to 4095", Assert.Throws<ArgumentException>(() => bench.SetAnalog(6, 4096)).Message);
        Assert.Contains("34", Assert.Throws<ArgumentException>(() => channel.Controller.OpenChannel(34)).Message);
    }

    [Fact]
    public void PinFunctionsHaveDefaultsAndCanBeMoved()
    {
        using var bench = new Bench();
        Configuration.SetPinFunction(Gpio.IO21, DeviceFunction.I2C1_DATA);

        Assert.Equal((21, 19), (Configuration.GetFunctionPin(DeviceFunction.I2C1_DATA), Configuration.GetFunctionPin(DeviceFunction.I2C1_CLOCK)));
    }

    [Fact]
    public void ACharacterChangesCaseOnlyInAscii() => Assert.Equal(('A', 'a', 'ä'), ('a'.ToUpper(), 'A'.ToLower(), 'ä'.ToUpper()));

    [Fact]
    public void ASpanIsAWindowOnItsArray()
    {
        byte[] bytes = [1, 2, 3, 4];
        new SpanByte(bytes, 0, 2).CopyTo(new SpanByte(bytes).Slice(2));

        Assert.Equal([1, 2, 1, 2], bytes);
        Assert.Throws<ArgumentOutOfRangeException>(() => new SpanByte(bytes, 0, 2)[2]);
    }
}
