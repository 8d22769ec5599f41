// Runs a command and writes the most bytes that it had resident to a file: peak_memory REPORT COMMAND...
#include <sys/resource.h>
#include <sys/wait.h>

#include "rival.h"

#ifdef __APPLE__
enum { kBytesPerUnit = 1 };
#else
enum { kBytesPerUnit = 1024 };
#endif

int main(int count, char** given) {
  arguments = given;
  if (count < 3) fail("usage", "peak_memory REPORT COMMAND...");
  const pid_t child = fork();
  if (child == 0) {
    execvp(arguments[2], arguments + 2);
    fail(arguments[2], "cannot run");
  }
  int status;
  struct rusage usage;
  FILE* report = fopen(arguments[1], "w");
  if (!report || wait4(child, &status, 0, &usage) < 0) fail(arguments[1], "cannot measure");
  fprintf(report, "%ld\n", usage.ru_maxrss * kBytesPerUnit);
  fclose(report);
  return WIFEXITED(status) ? WEXITSTATUS(status) : 1;
}
