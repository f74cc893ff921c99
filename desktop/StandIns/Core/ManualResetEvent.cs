namespace LcdFirmware.StandIns;

/// <summary>Stands in for mscorlib's <c>System.Threading.ManualResetEvent</c>. It stays set until it is reset.</summary>
[StandIn("mscorlib", Namespace = "System.Threading")]
public class ManualResetEvent(bool initialState) : WaitHandle(initialState, resetsItself: false)
{
    public bool Set() => Become(isSet: true);

    public bool Reset() => Become(isSet: false);
}
