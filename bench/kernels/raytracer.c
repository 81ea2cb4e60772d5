/* Mirrored spheres under one light, with shadows. */
#include <math.h>
#include <stddef.h>
#include <stdint.h>

#define SPHERES 12

struct vector { double x, y, z; };
struct sphere { struct vector centre; double radius; };

static struct sphere scene[SPHERES];
static const struct vector light = {0.48, 0.64, -0.6};

static inline double dot(const struct vector *a, const struct vector *b) { return a->x * b->x + a->y * b->y + a->z * b->z; }

static inline void advance(struct vector *to, const struct vector *from, const struct vector *way, double distance) {
  to->x = from->x + way->x * distance;
  to->y = from->y + way->y * distance;
  to->z = from->z + way->z * distance;
}

static const struct sphere *nearest(const struct vector *origin, const struct vector *way, double *distance) {
  const struct sphere *found = NULL;
  *distance = 1e30;
  for (const struct sphere *s = scene; s < scene + SPHERES; s++) {
    double x = s->centre.x - origin->x, y = s->centre.y - origin->y, z = s->centre.z - origin->z;
    double along = x * way->x + y * way->y + z * way->z;
    double square = along * along - (x * x + y * y + z * z) + s->radius * s->radius;
    if (square < 0) continue;
    double hit = along - sqrt(square);
    if (hit > 1e-6 && hit < *distance) *distance = hit, found = s;
  }
  return found;
}

static double trace(const struct vector *origin, const struct vector *way, int bounces) {
  struct vector point, normal, mirrored;
  double distance;
  const struct sphere *s = nearest(origin, way, &distance);
  if (!s) return 0.2;
  advance(&point, origin, way, distance);
  advance(&normal, &point, &s->centre, -1);
  advance(&normal, &normal, &normal, 1 / s->radius - 1);
  double brightness = nearest(&point, &light, &distance) ? 0 : fabs(dot(&normal, &light));
  if (bounces == 0) return brightness;
  advance(&mirrored, way, &normal, -2 * dot(way, &normal));
  return 0.6 * brightness + 0.4 * trace(&point, &mirrored, bounces - 1);
}

int64_t bench(int size) {
  struct vector eye = {0, 0, 0};
  int64_t sum = 0;
  for (int i = 0; i < SPHERES; i++) {
    struct sphere s = {{i % 4 * 2.0 - 3, i / 4 * 2.0 - 2, 7 + i % 3}, 0.7 + i % 2 * 0.3};
    scene[i] = s;
  }
  for (int row = 0; row < size * 20; row++) {
    for (int column = 0; column < 1000; column++) {
      struct vector way = {column / 1000.0 - 0.5, row / (size * 20.0) - 0.5, 1};
      advance(&way, &way, &way, 1 / sqrt(dot(&way, &way)) - 1);
      sum += (int)(255 * trace(&eye, &way, 4));
    }
  }
  return sum;
}
