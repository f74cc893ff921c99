using LcdFirmware.Workbench;

namespace LcdFirmware.Programs.Tests;

public sealed class ThreadingTests : IDisposable
{
    private readonly Bench _bench = new();
    private readonly List<string> _log = [];

    [Fact]
    public void EachThreadKnowsItselfAndOnlyConstructedOnesHaveANumber()
    {
        Thread main = Thread.CurrentThread;
        Thread? inWorker = null, inProgram = null;
        Thread worker = Start(() => inWorker = Thread.CurrentThread);
        _bench.Start(() => inProgram = Thread.CurrentThread);
        _bench.Run(10);

        Assert.Same(main, Thread.CurrentThread);
        Assert.Same(worker, inWorker);
        Assert.NotSame(main, inProgram);
        Assert.Equal((0, 0, 1), (main.ManagedThreadId, inProgram!.ManagedThreadId, worker.ManagedThreadId));
    }

    [Fact]
    public void AManualEventFreesEveryWaiterAndAnAutomaticOneTheFirst()
    {
        var (manual, automatic) = (new ManualResetEvent(false), new AutoResetEvent(false));
        foreach (string name in (string[])["a", "b"])
        {
            Start(() => { manual.WaitOne(); _log.Add(name); automatic.WaitOne(); _log.Add($"{name}!"); });
        }

        _bench.Run(10);
        manual.Set();
        _bench.Run(10);
        automatic.Set();
        _bench.Run(10);

        Assert.Equal(["a", "b", "a!"], _log);
        Assert.Equal((true, false), (manual.WaitOne(0, false), automatic.WaitOne(0, false)));
    }

    [Fact]
    public void WaitAnyTakesOneSignalAndWaitAllTakesAllOrNone()
    {
        AutoResetEvent[] events = [new(false), new(false)];
        Start(() => { Thread.Sleep(30); events[1].Set(); Thread.Sleep(30); events[0].Set(); Thread.Sleep(100); events[1].Set(); });

        Assert.Equal((1, 30), (WaitHandle.WaitAny(events), _bench.Now));
        Assert.Equal((false, 80), (WaitHandle.WaitAll(events, 50, false), _bench.Now));
        Assert.Equal((true, 160), (WaitHandle.WaitAll(events), _bench.Now));
        Assert.Equal(WaitHandle.WaitTimeout, WaitHandle.WaitAny(events, 10, false));
    }

    [Fact]
    public void AbortEndsAWaitRunsFinallyBlocksAndReleasesLocks()
    {
        var never = new AutoResetEvent(false);
        Thread worker = Start(() =>
        {
            lock (_log)
            {
                try
                {
                    never.WaitOne();
                }
                finally
                {
                    Thread.Sleep(20);
                    _log.Add("finally");
                }
            }
        });
        _bench.Run(10);
        Assert.Equal(ThreadState.WaitSleepJoin, worker.ThreadState);

        worker.Abort();
        never.Set();

        Assert.True(worker.Join(TimeSpan.FromSeconds(1)));
        lock (_log)
        {
            Assert.Equal(["finally"], _log);
        }

        Assert.Equal(ThreadState.Stopped, worker.ThreadState);
        Assert.True(never.WaitOne(0, false));
    }

    [Fact]
    public void ALoopThatCatchesEverythingIsAbortedToo()
    {
        Thread worker = Start(() =>
        {
            while (true)
            {
                try
                {
                    Thread.Sleep(10);
                    _log.Add("tick");
                }
                catch (Exception)
                {
                }
            }
        });
        _bench.Run(25);
        worker.Abort();
        _bench.Run(100);

        Assert.Equal((2, false), (_log.Count, worker.IsAlive));
    }

    [Fact]
    public void ASuspendedThreadStandsStillUntilItIsResumed()
    {
        Thread worker = Start(() => { Thread.Sleep(20); _log.Add($"{_bench.Now}"); Thread.CurrentThread.Suspend(); _log.Add($"{_bench.Now}"); });
        _bench.Run(10);
        worker.Suspend();
        for (int i = 0; i < 2; i++)
        {
            _bench.Run(100);
            worker.Resume();
        }

        worker.Join();
        Assert.Equal(["110", "210"], _log);
    }

    [Fact]
    public void EachStepOfPriorityDoublesAThreadsShare()
    {
        long[] work = [0, 0];
        Thread Busy(int index) => Start(() => { while (Environment.TickCount64 < 2000) { work[index]++; } });
        Busy(0);
        Busy(1).Priority = ThreadPriority.Highest;
        _bench.Run(2000);

        Assert.InRange((double)work[1] / work[0], 3.5, 4.5);
    }

    [Fact]
    public void JoiningOneselfOrAThreadThatWasNotStartedFails()
    {
        Assert.Throws<ArgumentException>(Thread.CurrentThread.Join);
        Assert.Throws<InvalidOperationException>(new Thread(() => { }).Join);
    }

    public void Dispose() => _bench.Dispose();

    private static Thread Start(ThreadStart body)
    {
        var thread = new Thread(body);
        thread.Start();
        return thread;
    }
}
