using LcdFirmware.Simulator;
using LcdFirmware.Workbench;

namespace LcdFirmware.Programs.Tests;

public sealed class TimerTests : IDisposable
{
    private readonly Bench _bench = new();
    private readonly List<long> _times = [];

    [Theory]
    [InlineData(0, 40, new long[] { 0, 40, 80 })]
    [InlineData(25, 25, new long[] { 30, 50, 80, 100 })]
    [InlineData(71, 1, new long[] { 80, 90, 100 })]
    [InlineData(50, 0, new long[] { 50 })]
    [InlineData(50, Timeout.Infinite, new long[] { 50 })]
    [InlineData(Timeout.Infinite, 10, new long[0])]
    public void ATimerFiresOnTheTicksOfTheClock(int due, int period, long[] times)
    {
        using var timer = new Timer(Note, null, due, period);
        _bench.Run(105);
        Assert.Equal(times, _times);
    }

    [Fact]
    public void ASlowCallbackSkipsPeriodsAndHoldsUpOtherTimers()
    {
        using var slow = new Timer(state => Thread.Sleep((int)state!), 250, 100, 100);
        using var other = new Timer(Note, null, TimeSpan.FromMilliseconds(200), TimeSpan.FromMilliseconds(200));
        _bench.Run(700);
        Assert.Equal([350, 650], _times);
    }

    [Fact]
    public void ATimerCanBeChangedDisposedAndSetFromItsCallback()
    {
        Timer? timer = null;
        timer = new Timer(state => { Note(state); timer!.Change(30, Timeout.Infinite); }, null, 1000, Timeout.Infinite);
        _bench.Run(10);
        timer.Change(10, 0);
        _bench.Run(75);
        timer.Dispose();
        _bench.Run(2000);
        Assert.Equal([20, 50, 80], _times);
    }

    [Fact]
    public void ACallbackThatAlwaysSetsItsTimerToZeroDoesNotStopTheClock()
    {
        Timer? timer = null;
        timer = new Timer(state => { Note(state); timer!.Change(0, 0); }, null, 0, 0);
        _bench.Run(30);
        Assert.InRange(_times[^1], 30, 50);
    }

    [Fact]
    public void ACallbackMayNotJoinAndItsExceptionIsReported()
    {
        var worker = new Thread(() => { });
        worker.Start();
        using var timer = new Timer(_ => worker.Join(), null, 10, 0);
        Assert.Contains("Join", Assert.Throws<InvalidOperationException>(() => _bench.Run(20)).Message);
    }

    [Fact]
    public void ANegativeTimeIsRefused() => Assert.Throws<ArgumentOutOfRangeException>(() => new Timer(Note, null, -2, 0));

    public void Dispose() => _bench.Dispose();

    private void Note(object? state) => _times.Add(_bench.Board.Now / Nanoseconds.PerMillisecond);
}
