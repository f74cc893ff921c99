using System.Device.Gpio;
using LcdFirmware.Simulator;

namespace LcdFirmware.Firmware.Tests;

/// <summary>The way of an edge from the wire to its handler.</summary>
public class PinEventTests
{
    private const long Millisecond = Nanoseconds.PerMillisecond;

    [Theory]
    [InlineData(16, 16, 25)]
    [InlineData(128, 41, 0)]
    public void AFullQueueLosesItsOldestEvents(int depth, int delivered, int lost)
    {
        using var board = new Board(BoardProfile.Stm32 with { EventQueueDepth = depth });
        List<(PinEventTypes Edge, long Time)> seen = Listen(board, Open());
        Chatter(board, 41, 10_000);
        board.Scheduler.Spend(5 * Millisecond);
        board.RunFor(Millisecond);
        Assert.Equal((delivered, lost, PinEventTypes.Falling), (seen.Count, board.Events.Lost, seen[^1].Edge));
    }

    [Fact]
    public void EventsThatComeFasterThanTheyAreDeliveredFillTheHeap()
    {
        using var board = new Board(BoardProfile.Esp32Slow) { FreeMemory = 4_800 };
        List<(PinEventTypes Edge, long Time)> seen = Listen(board, Open());
        Chatter(board, 400, 200_000);
        board.RunFor(1000 * Millisecond);

        Assert.Equal((4_800, 400), (board.Events.MostHeap, seen.Count + board.Events.Lost));
        Assert.InRange(seen.Count, 100, 300);
        Assert.True(board.Heap.Failures > 0);
        Assert.False(board.Heap.IsFullOfEvents);
    }

    [Fact]
    public void AFloodOfEventsLeavesTurnsToOtherThreads()
    {
        using var board = new Board(BoardProfile.Esp32Slow);
        Listen(board, Open());
        Chatter(board, 400, 200_000);
        board.RunFor(50 * Millisecond);
        Assert.InRange(board.Now, 50 * Millisecond, 60 * Millisecond);
    }

    // The edge is at 12 ms. The runtime's dispatch takes a third of a millisecond.
    [Theory]
    [InlineData(0, 20)]
    [InlineData(20, 30)]
    public void AnIdleEsp32DeliversAnEdgeOnATick(int debounce, long tick)
    {
        using var board = new Board(BoardProfile.Esp32Typical);
        GpioPin pin = Open();
        pin.DebounceTimeout = TimeSpan.FromMilliseconds(debounce);
        List<(PinEventTypes Edge, long Time)> seen = Listen(board, pin);
        board.At(12 * Millisecond, () => board.Pin(4).Device = Drive.Low);
        board.RunFor(100 * Millisecond);
        Assert.InRange(Assert.Single(seen).Time - (tick * Millisecond), 300_000, 400_000);
    }

    // The contact closes between opening the pin and subscribing, opens, and closes again.
    [Theory]
    [InlineData("esp32", 0, 2)]
    [InlineData("stm32", 0, 1)]
    [InlineData("stm32", 1, 2)]
    public void AnStm32ComparesAnEdgeWithTheLevelAtTheFirstSetPinMode(string profile, int debounce, int events)
    {
        using var board = new Board(BoardProfile.Named(profile));
        GpioPin pin = Open();
        pin.DebounceTimeout = TimeSpan.FromMilliseconds(debounce);
        board.Pin(4).Device = Drive.Low;
        List<(PinEventTypes Edge, long Time)> seen = Listen(board, pin);
        board.At(10 * Millisecond, () => board.Pin(4).Device = Drive.None);
        board.At(20 * Millisecond, () => board.Pin(4).Device = Drive.Low);
        board.RunFor(30 * Millisecond);
        Assert.Equal((events, PinEventTypes.Falling), (seen.Count, seen[^1].Edge));
    }

    private static GpioPin Open() => new GpioController().OpenPin(4, PinMode.InputPullUp);

    private static List<(PinEventTypes Edge, long Time)> Listen(Board board, GpioPin pin)
    {
        List<(PinEventTypes, long)> seen = [];
        pin.ValueChanged += (_, e) => seen.Add((e.ChangeType, board.Now));
        return seen;
    }

    private static void Chatter(Board board, int edges, long apart)
    {
        foreach (int edge in Enumerable.Range(0, edges))
        {
            board.At(board.Now + ((edge + 1) * apart), () => board.Pin(4).Device = edge % 2 == 0 ? Drive.Low : Drive.None);
        }
    }
}
