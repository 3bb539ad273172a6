#! @Chapter Settings
#! @ChapterLabel settings

#! This chapter tells how to control the threads and the memory of the kernel, how to watch and
#! interrupt a long computation, and how to spread many small computations over several
#! processes.

#! @Section Threads and memory

#! @Arguments n
#! @Description
#! Lets the kernel use <A>n</A> threads, where <A>n</A> is at most 1024. The default value 0
#! means one thread for each core. Small inputs never start a thread. All results, including the
#! generators of groups, are the same for every <A>n</A>.
#! @BeginExampleSession
#! gap> SetClosuresThreads(1);
#! gap> ClosuresThreads();
#! 1
#! gap> SetClosuresThreads(0);
#! @EndExampleSession
DeclareGlobalFunction("SetClosuresThreads");

#! @Arguments
#! @Description
#! The value last given to <Ref Func="SetClosuresThreads"/>, at first 0.
DeclareGlobalFunction("ClosuresThreads");

#! @Arguments bytes
#! @Description
#! Limits the memory of the kernel to this number of <A>bytes</A>. &GAP;'s own option <C>-o</C>
#! does not count that memory. A computation that needs more ends in an error, and the session
#! goes on. The value 0 restores the default, which is three quarters of the memory of the
#! machine, or of the least limit of the control groups that hold the process, as in a container
#! or a batch job.
#! <P/>
#! Jobs on a cluster often run under <C>ulimit -v</C> or <C>ulimit -d</C>. The default is then
#! at most half of what &GAP; leaves of that limit. The kernel holds the other half back as a
#! reserve, from which it ends a call in good order when the system refuses memory. &GAP; itself
#! maps 4&nbsp;GB when it starts; its option <C>-s</C> lowers that amount.
#! @BeginExampleSession
#! gap> SetClosuresMemoryLimit(2 ^ 30);
#! gap> ClosuresMemoryLimit();
#! 1073741824
#! gap> SetClosuresMemoryLimit(0);
#! @EndExampleSession
DeclareGlobalFunction("SetClosuresMemoryLimit");

#! @Arguments
#! @Description
#! The memory limit of the kernel that is now in force, in bytes.
DeclareGlobalFunction("ClosuresMemoryLimit");

#! @Section Messages and interrupts

#! @Description
#! The info class of the package. At level 1, the functions for closures, automorphisms and
#! isomorphisms of configurations report which method gave their answer, and a long computation
#! reports its progress on standard error about once a second. The wording of these messages may
#! change.
#! @BeginExampleSession
#! gap> SetInfoLevel(InfoClosures, 1);
#! gap> TwoClosure(MathieuGroup(11));
#! #I  TwoClosure: degree 11, by 2-transitivity
#! Sym( [ 1 .. 11 ] )
#! gap> SetInfoLevel(InfoClosures, 0);
#! @EndExampleSession
DeclareInfoClass("InfoClosures");

#! <C>Ctrl-C</C> ends a computation of the kernel and enters the break loop. There <C>quit;</C>
#! abandons the call, and <C>return;</C> starts it again from the beginning.
#! <P/>
#! A saved workspace keeps all objects of the package and the settings of this chapter. To
#! restore it, the built kernel must still be in the same place. What a group has stored for the
#! kernel carries the kernel's version, and is computed again if that has changed.
