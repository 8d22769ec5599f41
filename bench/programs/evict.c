// Takes a file out of the page cache: evict file=PATH
#include "rival.h"

int main(int count, char** given) {
  (void)count;
  arguments = given;
  evict(text("file"));
}
