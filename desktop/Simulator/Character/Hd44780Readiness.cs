namespace LcdFirmware.Simulator;

/// <summary>
/// When an HD44780 is ready, and the verdict on an access that comes sooner. A fault answers for one that would have been in time
/// but for a stray or slow instruction.
/// </summary>
internal sealed class Hd44780Readiness(Findings findings, Hd44780Upset upset, bool alreadyPowered)
{
    private const long PowerOnTime = 40 * Nanoseconds.PerMillisecond;

    // Start-up by instruction (Hitachi's figures 23 and 24): what each of the first two function sets takes.
    private static readonly long[] StartUpTimes = [4_100_000, 100_000];

    private int _startUpSteps = alreadyPowered ? StartUpTimes.Length + 1 : 0;
    private long _startedAt = Findings.LongAgo;
    private long _duration;
    private long _expectedReadyAt = Findings.LongAgo;
    private bool _flagWasRead;
    private bool _busyByStray;

    public long PoweredAt { get; set; } = alreadyPowered ? Findings.LongAgo : 0;

    /// <summary>How many times as long as it should each instruction takes.</summary>
    public double Slowdown { get; set; } = 1;

    public bool IsStartingUp => _startUpSteps <= StartUpTimes.Length;

    public bool IsBusy(long time) => time - PoweredAt < PowerOnTime || time - _startedAt < _duration;

    public void PowerOn(long time) => (PoweredAt, _startUpSteps, _duration, _flagWasRead) = (time, 0, 0, false);

    /// <summary>The host has read the flag, and so must leave half a period after it falls.</summary>
    public void NoteFlagRead() => _flagWasRead = true;

    /// <summary>Reports a strobe that comes too soon after power-on, and gives false.</summary>
    public bool RequirePowerOnTime(long time) =>
        findings.Require(Rule.TooSoonAfterPowerOn, "strobe too soon after power-on", PoweredAt, time, PowerOnTime, upset.IsUpset);

    /// <summary>Reports an access that comes too early, and gives false if the chip was busy.</summary>
    public bool RequireReady(long time, Rule rule, string description, long halfPeriod)
    {
        if (!RequirePowerOnTime(time))
        {
            return false;
        }

        if (!findings.Require(rule, description, _startedAt, time, _duration, upset.IsUpset || time >= _expectedReadyAt))
        {
            if (time >= _expectedReadyAt)
            {
                upset.LoseAccess();
            }

            return false;
        }

        if (_flagWasRead && rule == Rule.WriteWhileBusy)
        {
            findings.Require(Rule.TooSoonAfterBusyFlag, "wait after the busy flag falls", _startedAt + _duration, time, halfPeriod, upset.IsUpset || _busyByStray);
        }

        return true;
    }

    /// <summary>Counts an instruction towards start-up, and gives the least time that it then takes.</summary>
    public long StepStartUp(bool isEightBitFunctionSet)
    {
        if (isEightBitFunctionSet && _startUpSteps < StartUpTimes.Length)
        {
            return StartUpTimes[_startUpSteps++];
        }

        _startUpSteps = StartUpTimes.Length + 1;
        return 0;
    }

    public void Begin(long time, long duration)
    {
        (_startedAt, _duration, _expectedReadyAt) = (time, (long)(duration * Slowdown), time + duration);
        (_flagWasRead, _busyByStray) = (false, false);
    }

    public void BeginStray(long time, long duration)
    {
        duration = (long)(duration * Slowdown);
        if (time + duration > _startedAt + _duration)
        {
            (_startedAt, _duration, _busyByStray) = (time, duration, true);
        }
    }

    public void FinishAsEarlyAs(long time) => _duration = Math.Min(_duration, Math.Max(time, _startedAt) - _startedAt);
}
