namespace LcdFirmware.StandIns.Packages;

/// <summary>Stands in for <c>System.Diagnostics.Stopwatch</c>. It steps with the board's uptime, and unlike a PC's starts from zero each time.</summary>
[StandIn("System.Diagnostics.Stopwatch", Namespace = "System.Diagnostics")]
public class Stopwatch
{
    public static readonly long Frequency = TimeSpan.TicksPerSecond;
    public static readonly bool IsHighResolution;

    private long _start;
    private long? _stop = 0;

    public bool IsRunning => _stop is null;

    public long ElapsedTicks => (_stop ?? GetTimestamp()) - _start;

    public long ElapsedMilliseconds => ElapsedTicks / TimeSpan.TicksPerMillisecond;

    public TimeSpan Elapsed => new(ElapsedTicks);

    public static long GetTimestamp() => Environment.TickCount64 * TimeSpan.TicksPerMillisecond;

    public static Stopwatch StartNew() => new() { _start = GetTimestamp(), _stop = null };

    public void Start() => (_start, _stop) = (GetTimestamp(), null);

    public void Restart() => Start();

    public void Stop() => _stop = GetTimestamp();

    public void Reset() => _stop = _start = GetTimestamp();
}
