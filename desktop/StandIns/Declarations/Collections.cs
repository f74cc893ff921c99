using System.Collections;

namespace LcdFirmware.StandIns.Declarations;

// The members of nanoFramework.System.Collections, for the compile check. Programs run on the PC's types of these names, so there are no bodies.

[StandIn("nanoFramework.System.Collections", Namespace = "System.Collections", IsDeclaration = true)]
public interface IDictionary : ICollection
{
    bool IsReadOnly { get; }
    bool IsFixedSize { get; }
    ICollection Keys { get; }
    ICollection Values { get; }
    object this[object key] { get; set; }
    void Add(object key, object value);
    void Clear();
    bool Contains(object key);
    void Remove(object key);
}

[StandIn("nanoFramework.System.Collections", Namespace = "System.Collections", IsDeclaration = true)]
public interface IDictionaryEnumerator : IEnumerator
{
    object Key { get; }
    object Value { get; }
    DictionaryEntry Entry { get; }
}

[StandIn("nanoFramework.System.Collections", Namespace = "System.Collections", IsDeclaration = true)]
public class DictionaryEntry
{
    public object Key;
    public object Value;
    public DictionaryEntry(object key, object value) => throw null!;
}

[StandIn("nanoFramework.System.Collections", Namespace = "System.Collections", IsDeclaration = true)]
public class Hashtable : IDictionary, ICloneable
{
    public Hashtable() => throw null!;
    public Hashtable(int capacity) => throw null!;
    public Hashtable(int capacity, float loadFactor) => throw null!;
    public int Count => throw null!;
    public bool IsSynchronized => throw null!;
    public object SyncRoot => throw null!;
    public void Clear() => throw null!;
    public object Clone() => throw null!;
    public void CopyTo(Array array, int index) => throw null!;
    public IEnumerator GetEnumerator() => throw null!;
    public bool IsReadOnly => throw null!;
    public bool IsFixedSize => throw null!;
    public ICollection Keys => throw null!;
    public ICollection Values => throw null!;
    public object this[object key] { get => throw null!; set => throw null!; }
    public void Add(object key, object value) => throw null!;
    public bool Contains(object key) => throw null!;
    public void Remove(object key) => throw null!;
}

[StandIn("nanoFramework.System.Collections", Namespace = "System.Collections", IsDeclaration = true)]
public class Queue : ICollection, ICloneable
{
    public virtual int Count => throw null!;
    public virtual bool IsSynchronized => throw null!;
    public virtual object SyncRoot => throw null!;
    public virtual void Clear() => throw null!;
    public virtual object Clone() => throw null!;
    public virtual void CopyTo(Array array, int index) => throw null!;
    public virtual IEnumerator GetEnumerator() => throw null!;
    public virtual bool Contains(object obj) => throw null!;
    public virtual object Peek() => throw null!;
    public virtual object[] ToArray() => throw null!;
    public virtual void Enqueue(object obj) => throw null!;
    public virtual object Dequeue() => throw null!;
}

[StandIn("nanoFramework.System.Collections", Namespace = "System.Collections", IsDeclaration = true)]
public class Stack : ICollection, ICloneable
{
    public virtual int Count => throw null!;
    public virtual bool IsSynchronized => throw null!;
    public virtual object SyncRoot => throw null!;
    public virtual void Clear() => throw null!;
    public virtual object Clone() => throw null!;
    public virtual void CopyTo(Array array, int index) => throw null!;
    public virtual IEnumerator GetEnumerator() => throw null!;
    public virtual bool Contains(object obj) => throw null!;
    public virtual object Peek() => throw null!;
    public virtual object[] ToArray() => throw null!;
    public virtual void Push(object obj) => throw null!;
    public virtual object Pop() => throw null!;
}
