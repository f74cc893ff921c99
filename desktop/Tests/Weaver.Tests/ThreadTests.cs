using LcdFirmware.Simulator;

namespace LcdFirmware.Weaver.Tests;

public class ThreadTests
{
    private const long Millisecond = Nanoseconds.PerMillisecond;

    private static readonly Subject Firmware = new("""
        public static class P
        {
            public static int Count;
            static readonly object A = new object(), B = new object();

            public static void Reset() => Count = 0;
            public static void Add() { for (int i = 0; i < 500; i++) { Count++; } }
            public static void AddLocked() { for (int i = 0; i < 500; i++) { lock (A) { Count++; } } }
            public static void Spin() { while (true) { } }
            public static void SpinAndCatch() { while (true) { try { Count++; } catch { } } }
            public static void Yield() { while (true) { Thread.Sleep(0); } }
            public static void Work() { while (true) { Add(); Thread.Sleep(10); } }
            public static void Rest() => Thread.Sleep(Timeout.Infinite);
            public static void AThenB() { lock (A) { Thread.Sleep(20); lock (B) { } } }
            public static void BThenA() { lock (B) { Thread.Sleep(20); lock (A) { } } }
            public static void HoldA() { lock (A) { Thread.Sleep(60_000); } }
            public static void RestWithA() { lock (A) { Rest(); } }
            public static void JoinWithA() { lock (A) { var other = new Thread(AddLocked); other.Start(); other.Join(); } }
            static class Endless { public static int Value; static Endless() => Spin(); }
            public static void UseEndless() => Count = Endless.Value;
            public static void SpinInHandler() => new GpioController().OpenPin(4, PinMode.InputPullUp).ValueChanged += (_, _) => Spin();
        }
        """);

    [Theory]
    [InlineData("esp32-typical", "Add", true)]
    [InlineData("esp32-typical", "AddLocked", false)]
    [InlineData("esp32", "Add", false)]
    public void ASwitchInMidMethodLosesAnUnlockedUpdate(string profile, string method, bool losesSome)
    {
        using var board = new Board(BoardProfile.Named(profile));
        board.Scheduler.SwitchAtRandom(seed: 1, chance: 0.5);
        Firmware["Reset"]();
        board.Scheduler.Start(Firmware[method]);
        board.Scheduler.Start(Firmware[method]);
        board.RunFor(200 * Millisecond);
        Assert.Equal((1, losesSome), (board.Scheduler.ThreadCount, Firmware.Read("Count") < 1000));
    }

    [Theory]
    [InlineData("esp32", "Spin")]
    [InlineData("stm32", "SpinAndCatch")]
    [InlineData("instant", "Spin")]
    [InlineData("esp32", "Yield")]
    [InlineData("esp32-typical", "Spin")]
    [InlineData("esp32-slow", "SpinAndCatch")]
    [InlineData("esp32-typical", "SpinInHandler")]
    [InlineData("stm32", "SpinInHandler")]
    public void AThreadThatNeverSleepsStopsAtTheDeadlineAndIsFound(string profile, string method)
    {
        Stall? stall;
        using (var board = new Board(BoardProfile.Named(profile)))
        {
            board.Scheduler.Start(Firmware[method]);
            board.At(5 * Millisecond, () => board.Pin(4).Device = Drive.Low);
            board.RunFor(1000 * Millisecond);
            Assert.InRange(board.Now, 1000 * Millisecond, 1200 * Millisecond);
            stall = board.Scheduler.FindStall();
        }

        Assert.Equal(StallKind.NeverSleeps, stall?.Kind);
        Assert.Contains("Program.cs:line", Assert.Single(stall!.Threads).EndedBy!.StackTrace);
    }

    [Fact]
    public void AStaticConstructorThatNeverEndsFails()
    {
        using var board = new Board();
        Assert.Contains("P.Spin", Assert.Throws<TypeInitializationException>(Firmware["UseEndless"]).InnerException!.Message);
    }

    [Theory]
    [InlineData(2, "AThenB", "BThenA", "Work")]
    [InlineData(1, "RestWithA", "AddLocked")]
    [InlineData(2, "JoinWithA")]
    [InlineData(0, "HoldA", "AddLocked")]
    [InlineData(0, "Work", "Work", "Rest")]
    public void ADeadlockIsToldFromALongWait(int stuck, params string[] methods)
    {
        using var board = new Board(BoardProfile.Esp32Typical);
        Array.ForEach(methods, method => board.Scheduler.Start(Firmware[method]));
        board.RunFor(1000 * Millisecond);

        Stall? stall = board.Scheduler.FindStall();
        Assert.Equal((stuck > 0 ? StallKind.Deadlock : (StallKind?)null, stuck), (stall?.Kind, stall?.Threads.Count ?? 0));
    }
}
