// Welcome! This program works already. It is here to show you the loop: edit
// a file, save it, and read what the terminal says.
//
// It must print exactly this:
//
//   Hello, TypeScript!
//
// Try it: change the greeting and save, to see a check fail. Then change it
// back, and save again.
//
// An exercise that passes still waits for you, in case you want to play with
// it. To move on, delete the marker, which is the comment in capitals below.
//
// Keys to press in the terminal:
//
//   h  hint     n  next     l  list     s  skip     t  lesson
//   d  compare with the solution        x  reset    q  quit

// I AM NOT DONE

// TODO: delete the marker above, and save.
console.log("Hello, TypeScript!");
