package io.github.formdiva.zoo.models;

import static io.github.formdiva.zoo.Values.text;

import io.github.formdiva.zoo.Model;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.Id;
import jakarta.persistence.JoinTable;
import jakarta.persistence.ManyToMany;
import jakarta.persistence.OrderColumn;
import jakarta.persistence.Version;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.Size;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Many-to-many from both sides, as a set, a bag, and a list that holds one entity twice. */
public final class Courses {

    private static final String ROWS = """
            insert into course (id, version, title) values (1, 0, 'Latin'), (2, 0, 'Greek'), (3, 0, 'Logic');
            insert into student (id, name) values (1, 'Ada'), (2, 'Bo'), (3, 'Cy'), (4, 'Di');
            insert into room (id, name) values (1, 'Attic'), (2, 'Barn'), (3, 'Cellar');
            insert into enrolment (courses_id, students_id) values (1, 1), (1, 2), (2, 1);
            insert into course_rooms (course_id, rooms_id) values (1, 2), (1, 1);
            insert into timetable (course_id, timetable_order, timetable_id) values (1, 0, 3), (1, 1, 1), (1, 2, 3);
            """;

    private Courses() {}

    public static List<Model<?>> models() {
        return List.of(course(), student());
    }

    private static Model<Course> course() {
        return Model.of(Course.class, 1L)
                .form("""
                        fields:
                          - title
                          - {name: students, type: checkbox, choices: all, choice_label: name}
                          - {name: rooms, choices: all, choice_label: name}
                          - {name: timetable, choices: all, choice_label: name}
                        hidden: [version]
                        """)
                .rows(ROWS)
                .fetching(course -> List.of(course.getStudents(), course.getRooms(), course.getTimetable()))
                .types("title", text(20), Course::setTitle)
                .ticks(
                        "students",
                        true,
                        Student.class,
                        3L,
                        (course, student) -> course.getStudents().add(student))
                .ticks(
                        "students",
                        true,
                        Student.class,
                        4L,
                        (course, student) -> course.getStudents().add(student))
                .ticks(
                        "students",
                        false,
                        Student.class,
                        1L,
                        (course, student) -> course.getStudents().remove(student))
                .ticks(
                        "rooms",
                        true,
                        Room.class,
                        3L,
                        (course, room) -> course.getRooms().add(room))
                .ticks(
                        "rooms",
                        false,
                        Room.class,
                        2L,
                        (course, room) -> course.getRooms().remove(room))
                .creates(
                        text(20),
                        (user, title) -> user.type("title", title).tick("students", 2, true),
                        (course, title, manager) -> {
                            course.setTitle(title);
                            course.getStudents().add(manager.find(Student.class, 2L));
                        })
                .offers("students", "student", "select id from Student");
    }

    private static Model<Student> student() {
        return Model.of(Student.class, 1L)
                .form("fields: [name, {name: courses, choices: all, choice_label: title}]")
                .rows(ROWS)
                .fetching(student -> List.of(student.getCourses()))
                .types("name", text(20), Student::setName)
                .ticks("courses", true, Course.class, 3L, (student, course) -> {
                    student.getCourses().add(course);
                    course.getStudents().add(student);
                })
                .changingOptions()
                .ticks("courses", false, Course.class, 1L, (student, course) -> {
                    student.getCourses().remove(course);
                    course.getStudents().remove(student);
                })
                .changingOptions();
    }

    @Entity(name = "Course")
    public static class Course {
        @Id
        @GeneratedValue
        private Long id;

        @Version
        private int version;

        @NotBlank
        @Size(max = 20)
        private String title;

        @Size(max = 3)
        @ManyToMany
        @JoinTable(name = "enrolment")
        private Set<Student> students = new HashSet<>();

        @ManyToMany
        @JoinTable(name = "course_rooms")
        private List<Room> rooms = new ArrayList<>();

        @ManyToMany
        @JoinTable(name = "timetable")
        @OrderColumn
        private List<Room> timetable = new ArrayList<>();

        public Long getId() {
            return id;
        }

        public int getVersion() {
            return version;
        }

        public String getTitle() {
            return title;
        }

        public void setTitle(String title) {
            this.title = title;
        }

        public Set<Student> getStudents() {
            return students;
        }

        public void setStudents(Set<Student> students) {
            this.students = students;
        }

        public List<Room> getRooms() {
            return rooms;
        }

        public void setRooms(List<Room> rooms) {
            this.rooms = rooms;
        }

        public List<Room> getTimetable() {
            return timetable;
        }

        public void setTimetable(List<Room> timetable) {
            this.timetable = timetable;
        }
    }

    @Entity(name = "Student")
    public static class Student {
        @Id
        @GeneratedValue
        private Long id;

        @NotBlank
        @Size(max = 20)
        private String name;

        @ManyToMany(mappedBy = "students")
        private Set<Course> courses = new HashSet<>();

        public Long getId() {
            return id;
        }

        public String getName() {
            return name;
        }

        public void setName(String name) {
            this.name = name;
        }

        public Set<Course> getCourses() {
            return courses;
        }

        public void setCourses(Set<Course> courses) {
            this.courses = courses;
        }
    }

    @Entity(name = "Room")
    public static class Room {
        @Id
        @GeneratedValue
        private Long id;

        private String name;

        public Long getId() {
            return id;
        }

        public String getName() {
            return name;
        }
    }
}
